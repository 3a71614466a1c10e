import type { Settings } from '#settings';
import type { SandboxPlan } from './sandbox/messages.js';
import { Sandbox } from './sandbox/sandbox.js';

const IDLE_MS = 60_000;

type Task = (input: never) => unknown;

/**
 * Runs the functions that a module exports, each in a sandbox under a cap on time and memory.
 * No call waits for another, so the caller limits how many it makes at once.
 */
export class Threads<Tasks extends Record<keyof Tasks, Task>> {
  private readonly plan: SandboxPlan;
  private readonly all = new Set<Sandbox>();
  /** With the time since when. The latest is used first, so that the rest can expire. */
  private idle: { sandbox: Sandbox; since: number }[];
  private readonly expiry = setInterval(() => this.expire(), IDLE_MS).unref();

  constructor(module: URL, settings: Settings) {
    this.plan = {
      module: module.href,
      workerData: { rulePacks: settings.KEELMARK_RULE_PACKS },
      seconds: settings.KEELMARK_JOB_SECONDS,
      megabytes: settings.KEELMARK_JOB_MEMORY_MB,
    };
    this.idle = [{ sandbox: this.start(), since: Date.now() }];
  }

  async run<Name extends keyof Tasks & string>(
    name: Name,
    input: Parameters<Tasks[Name]>[0],
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    // One that died while idle has failed nobody.
    this.idle = this.idle.filter(({ sandbox }) => sandbox.usable);
    const sandbox = this.idle.pop()?.sandbox ?? this.start();
    try {
      return (await sandbox.run({ name, input })) as Awaited<ReturnType<Tasks[Name]>>;
    } finally {
      this.idle.push({ sandbox, since: Date.now() });
    }
  }

  async onApplicationShutdown(): Promise<void> {
    clearInterval(this.expiry);
    await Promise.all([...this.all].map((sandbox) => sandbox.stop()));
  }

  private start(): Sandbox {
    const sandbox = new Sandbox(this.plan);
    this.all.add(sandbox);
    void sandbox.ended.then(() => this.all.delete(sandbox));
    return sandbox;
  }

  private expire(): void {
    for (const { sandbox, since } of this.idle.slice(0, -1)) {
      if (Date.now() - since > IDLE_MS) void sandbox.stop();
    }
  }
}
