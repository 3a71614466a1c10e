import type { BeforeApplicationShutdown, OnApplicationBootstrap } from '@nestjs/common';
import type { Database, Signals } from '#database';
import type { Settings } from '#settings';
import type { JobHandler } from './handler.js';
import { JOB_KINDS } from './outbox.js';
import { Queues } from './queues.js';
import { Relay } from './relay.js';
import { runJob } from './runner.js';

/** A worker's main loop: from the outbox, through BullMQ, to the handlers. */
export class Dispatcher implements OnApplicationBootstrap, BeforeApplicationShutdown {
  private queues: Queues | undefined;
  private relay: Relay | undefined;

  constructor(
    private readonly settings: Settings,
    private readonly database: Database,
    private readonly signals: Signals,
    private readonly handlers: readonly JobHandler[],
  ) {
    const unhandled = JOB_KINDS.filter((kind) => !handlers.some(({ kinds }) => kinds.includes(kind)));
    if (unhandled.length > 0) throw new Error(`No handler for the jobs: ${unhandled.join(', ')}.`);
  }

  async onApplicationBootstrap(): Promise<void> {
    const { source, url } = this.database;
    const queues = (this.queues = await Queues.open(this.settings, url));
    for (const handler of this.handlers) {
      const { kinds, concurrency = this.settings.KEELMARK_CONCURRENCY } = handler;
      for (const kind of kinds) {
        queues.consume(kind, concurrency, (id) => runJob(source, handler, id));
      }
    }
    const relay = (this.relay = new Relay(source, queues, this.settings.KEELMARK_JOB_LOCK_SECONDS / 3));
    this.signals.on('outbox', () => relay.wake());
    relay.start();
  }

  async beforeApplicationShutdown(): Promise<void> {
    this.relay?.stop();
    await this.queues?.close();
  }
}
