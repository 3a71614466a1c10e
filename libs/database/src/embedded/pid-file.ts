import { spawnSync } from 'node:child_process';
import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ignoring } from './errors.js';

const STATUS_LINE = 7;

export async function readPidFile(cluster: string): Promise<{ pid: number; ready: boolean }> {
  const text = await readFile(join(cluster, 'postmaster.pid'), 'utf8').catch(ignoring('ENOENT'));
  const lines = (text ?? '').split('\n');
  return { pid: Number(lines[0]), ready: lines[STATUS_LINE]?.trim() === 'ready' };
}

/**
 * Stops a server that outlived its keeper, and removes its pid file, which PostgreSQL would believe if the pid has
 * been reused. Its own check of shared memory still keeps a new server from starting beside old backends.
 */
export async function clearPreviousServer(cluster: string): Promise<void> {
  const { pid } = await readPidFile(cluster);
  if (pid > 0 && (await serves(pid, cluster))) {
    try {
      process.kill(pid, 'SIGINT');
    } catch (error) {
      ignoring('ESRCH')(error);
    }
    while (await serves(pid, cluster)) await sleep(25);
  }
  await rm(join(cluster, 'postmaster.pid'), { force: true });
}

async function serves(pid: number, cluster: string): Promise<boolean> {
  return (await commandLine(pid)).includes(`postgres -D ${cluster} -p `);
}

async function commandLine(pid: number): Promise<string> {
  if (process.platform === 'linux') {
    const text = await readFile(`/proc/${pid}/cmdline`, 'utf8').catch(() => '');
    return text.replaceAll('\0', ' ');
  }
  const ps = spawnSync('ps', ['-ww', '-o', 'command=', '-p', String(pid)], { encoding: 'utf8' });
  return ps.status === 0 ? ps.stdout : '';
}
