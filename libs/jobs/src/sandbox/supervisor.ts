// The main thread of a sandbox. It does no work itself, so it is always free to watch the thread that does.
import { Worker } from 'node:worker_threads';
import type { Answer, Call, SandboxPlan } from './messages.js';

const WATCH_MS = 25;
/** Node itself, the rules and the fonts. */
const OVERHEAD_MB = 256;

const { module, workerData, megabytes } = JSON.parse(process.argv[2] ?? '') as SandboxPlan;
const thread = new Worker(new URL('./thread.js', import.meta.url), {
  argv: [module],
  workerData,
  resourceLimits: { maxOldGenerationSizeMb: megabytes },
});
let watch: NodeJS.Timeout | undefined;

function tell(answer: Answer): void {
  clearInterval(watch);
  process.send?.(answer, undefined, undefined, () => undefined);
}

function residentMb(): number {
  return process.memoryUsage.rss() / 2 ** 20 - OVERHEAD_MB;
}

process.on('message', (call: Call) => {
  watch = setInterval(() => {
    // The heap may take the whole limit, and what lies outside it as much again.
    if (residentMb() < 2 * megabytes) return;
    void thread.terminate();
    tell({ is: 'out-of-memory' });
  }, WATCH_MS);
  thread.postMessage(call);
});
thread.on('message', (answer: Answer) => tell({ ...answer, ...(residentMb() > megabytes / 2 && { spent: true }) }));
thread.on('error', (error: NodeJS.ErrnoException) => {
  tell(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? { is: 'out-of-memory' } : { is: 'error', error, spent: true });
});
thread.on('exit', (code) => tell({ is: 'error', error: new Error(`The work exited with code ${code}.`), spent: true }));

// Ctrl-C and service managers signal the whole group, and the parent needs this process while it drains.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);
const leave = (): boolean => process.kill(process.pid, 'SIGKILL');
process.on('disconnect', leave);
if (!process.connected) leave();
