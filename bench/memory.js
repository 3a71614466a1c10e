import { execFile } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';

const SAMPLE_MS = 20;

/** The most resident megabytes that a process and its children held together while `work` went on. */
export async function peakMegabytes(pid, work) {
  let peak = 0;
  let going = true;
  const sample = async () => {
    for (; going; await sleep(SAMPLE_MS)) peak = Math.max(peak, await residentMegabytes(pid));
  };
  await Promise.all([sample(), work.finally(() => (going = false))]);
  return peak;
}

async function residentMegabytes(pid) {
  const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'pid=,ppid=,rss=']);
  const rows = stdout.split('\n').map((line) => line.trim().split(/\s+/).map(Number));
  return rows.reduce(
    (sum, [own, parent, kilobytes]) => sum + (own === pid || parent === pid ? kilobytes / 1024 : 0),
    0,
  );
}
