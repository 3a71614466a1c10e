import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from '../../libs/database/src/embedded/free-port.js';
import { until } from './command.js';
import { pathOf } from './prerequisites.js';

/** A Redis server of the test's own, which keeps nothing on disk. */
export async function startRedis(): Promise<{ url: string; stop(): Promise<void>; start(): Promise<void> }> {
  const port = await freePort();
  let stop = await listen(port);
  if (!stop) return startRedis();
  return {
    url: `redis://127.0.0.1:${port}`,
    stop: () => stop(),
    /** Again after `stop`: on the same port, and empty. */
    async start() {
      stop = await until(() => listen(port), `port ${port} to be free`);
    },
  };
}

/** Gives the way to stop it, or nothing if the port is taken. */
async function listen(port: number): Promise<(() => Promise<void>) | undefined> {
  const program = pathOf('redis');
  // An empty folder, since Redis loads any dump that it finds where it starts.
  const cwd = await mkdtemp(join(tmpdir(), 'keelmark-redis-'));
  const args = ['--bind', '127.0.0.1', '--port', String(port), '--save', '', '--appendonly', 'no'];
  const server = spawn(program, args, { cwd, stdio: ['ignore', 'pipe', 'inherit'] });
  const ended = once(server, 'close').finally(() => rm(cwd, { recursive: true }));

  let log = '';
  const ready = await new Promise<boolean>((resolve, reject) => {
    server.stdout.on('data', (chunk) => {
      log += chunk;
      if (log.includes('Ready to accept connections')) resolve(true);
    });
    ended.then(() => resolve(false), reject);
  });
  if (!ready && log.includes('Address already in use')) return undefined;
  if (!ready) throw new Error(`Redis did not start:\n${log}`);

  return async () => {
    server.kill('SIGKILL');
    await ended;
  };
}
