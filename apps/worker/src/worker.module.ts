import { Module } from '@nestjs/common';
import { LinkMailJob } from '#accounts';
import { Database, Signals } from '#database';
import { Dispatcher, type JobHandler } from '#jobs';
import { CheckJob, FindReadersJob, MailJob, ReportJob, ReviewThreads, StampJob, WebhookJob } from '#review';
import { Settings } from '#settings';

const HANDLERS = [CheckJob, ReportJob, StampJob, LinkMailJob, WebhookJob, FindReadersJob, MailJob];
/** Each of these queues may run its full concurrency at once, and no job's clock should run while it waits for a thread. */
const QUEUES_THAT_USE_THREADS = 2;

@Module({
  providers: [
    ...HANDLERS,
    {
      provide: ReviewThreads,
      inject: [Settings],
      useFactory: (settings: Settings) =>
        new ReviewThreads(settings, QUEUES_THAT_USE_THREADS * settings.KEELMARK_CONCURRENCY),
    },
    {
      provide: Dispatcher,
      inject: [Settings, Database, Signals, ...HANDLERS],
      useFactory: (settings: Settings, database: Database, signals: Signals, ...handlers: JobHandler[]) =>
        new Dispatcher(settings, database, signals, handlers),
    },
  ],
})
export class WorkerModule {}
