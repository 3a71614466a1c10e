import { createPostgresBackend, Queue, Worker } from 'bullmq';
import { Redis } from 'ioredis';
import pg from 'pg';
import { log, type Settings } from '#settings';
import { JOB_KINDS, type JobKind, type OwedJob } from './outbox.js';

/** A queue carries nothing but the id of a row of the outbox. */
interface Message {
  id: number;
}

interface Closable {
  on(event: 'error', listener: (error: Error) => void): unknown;
  close(): Promise<void>;
}

type Sender = Closable & { addBulk(jobs: Parameters<Queue<Message>['addBulk']>[0]): Promise<unknown> };
type Process = (job: { data: Message }) => Promise<void>;

interface Backend {
  queue(kind: JobKind): Sender;
  worker(kind: JobKind, process: Process, options: object): Closable;
  close(): Promise<void> | void;
}

/** BullMQ, on Redis where REDIS_URL is set and else on PostgreSQL. */
export class Queues {
  private readonly senders = new Map<JobKind, Sender>();
  private readonly workers: Closable[] = [];

  private constructor(
    private readonly backend: Backend,
    private readonly lockMs: number,
  ) {}

  static async open(settings: Settings, databaseUrl: string): Promise<Queues> {
    const backend = settings.REDIS_URL ? onRedis(settings.REDIS_URL) : await onPostgres(databaseUrl);
    return new Queues(backend, settings.KEELMARK_JOB_LOCK_SECONDS * 1000);
  }

  /** A job that is already in its queue is not added again. */
  async send(kind: JobKind, jobs: readonly Pick<OwedJob, 'id' | 'failures' | 'priority' | 'dueAt'>[]): Promise<void> {
    const sender = this.senders.get(kind) ?? logErrors(this.backend.queue(kind));
    this.senders.set(kind, sender);
    await sender.addBulk(
      jobs.map(({ id, failures, priority, dueAt }) => ({
        name: kind,
        data: { id },
        opts: {
          jobId: `job-${id}-${failures}`,
          priority,
          delay: failures > 0 ? Math.max(0, dueAt.getTime() - Date.now()) : 0,
          removeOnComplete: true,
          removeOnFail: true,
        },
      })),
    );
  }

  consume(kind: JobKind, concurrency: number, run: (id: number) => Promise<void>): void {
    const options = { concurrency, lockDuration: this.lockMs, stalledInterval: this.lockMs / 3, maxStalledCount: 100 };
    this.workers.push(logErrors(this.backend.worker(kind, ({ data }) => run(data.id), options)));
  }

  /** Waits for the jobs that are running. */
  async close(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.close()));
    await Promise.all([...this.senders.values()].map((sender) => sender.close()));
    await this.backend.close();
  }
}

function logErrors<T extends Pick<Closable, 'on'>>(emitter: T): T {
  emitter.on('error', (err) => log.warn({ err }, 'queue error'));
  return emitter;
}

function onRedis(url: string): Backend {
  const connection = logErrors(new Redis(url, { maxRetriesPerRequest: null })).setMaxListeners(0);
  return {
    queue: (kind) => new Queue<Message>(kind, { connection, prefix: 'keelmark' }),
    worker: (kind, process, options) =>
      new Worker<Message>(kind, process, { connection, prefix: 'keelmark', ...options }),
    close: () => connection.disconnect(),
  };
}

async function onPostgres(connectionString: string): Promise<Backend> {
  const migrator = new Queue('migrate', { connection: { connectionString, migrate: true } }, createPostgresBackend);
  await migrator.waitUntilReady().finally(() => migrator.close());
  // One pool for all queues. Each worker keeps a connection from it to listen on.
  const connection = logErrors(
    new pg.Pool({ connectionString, options: '-c search_path=bullmq', keepAlive: true, max: JOB_KINDS.length + 6 }),
  ).setMaxListeners(0);
  return {
    queue: (kind) => new Queue(kind, { connection }, createPostgresBackend),
    worker: (kind, process, options) => new Worker(kind, process, { connection, ...options }, createPostgresBackend),
    close: () => connection.end(),
  };
}
