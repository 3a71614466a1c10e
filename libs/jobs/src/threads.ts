import { Piscina } from 'piscina';
import type { Settings } from '#settings';
import { HopelessJobError } from './handler.js';

/** The work ran into its cap on time or memory. */
export class ExhaustedError extends HopelessJobError {}

type Task = (input: never) => unknown;

/** Runs the functions that a module exports off the main thread, each under a cap on time and memory. */
export class Threads<Tasks extends Record<keyof Tasks, Task>> {
  private readonly pool: Piscina;

  constructor(
    module: URL,
    private readonly settings: Settings,
    size: number,
  ) {
    this.pool = new Piscina({
      filename: module.href,
      minThreads: 1,
      maxThreads: size,
      idleTimeout: 60_000,
      workerData: { rulePacks: settings.KEELMARK_RULE_PACKS },
      resourceLimits: { maxOldGenerationSizeMb: settings.KEELMARK_JOB_MEMORY_MB },
    });
    // A thread that dies while idle is replaced, and has failed nobody.
    this.pool.on('error', () => undefined);
  }

  get waiting(): number {
    return this.pool.queueSize;
  }

  async run<Name extends keyof Tasks & string>(
    name: Name,
    input: Parameters<Tasks[Name]>[0],
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    const { KEELMARK_JOB_SECONDS: seconds, KEELMARK_JOB_MEMORY_MB: megabytes } = this.settings;
    const signal = AbortSignal.timeout(seconds * 1000);
    try {
      return (await this.pool.run(input, { name, signal })) as Awaited<ReturnType<Tasks[Name]>>;
    } catch (error) {
      if (signal.aborted) throw new ExhaustedError(`The work took longer than the limit of ${seconds} s.`);
      if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
      throw new ExhaustedError(`The work needed more than the limit of ${megabytes} MB of memory.`);
    }
  }

  async onApplicationShutdown(): Promise<void> {
    await this.pool.destroy();
  }
}
