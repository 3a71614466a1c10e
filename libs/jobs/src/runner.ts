import { type DataSource, IsNull } from 'typeorm';
import { signal } from '#database';
import { currentRequest, log } from '#settings';
import { type JobEnding, jobEndings } from './endings.js';
import { HopelessJobError, type JobHandler } from './handler.js';
import { OwedJob } from './outbox.js';

/** A job that takes its process down with it must not do so for ever. */
const MOST_INTERRUPTIONS = 12;

type Started = Pick<OwedJob, 'id' | 'kind' | 'subject' | 'starts' | 'failures' | 'requestId'> &
  Pick<JobEnding, 'waitedSeconds'>;

/** Runs one delivery of a job. If even its failure cannot be stored, the row stays owed and the sweep sends it again. */
export async function runJob(source: DataSource, handler: JobHandler, id: number): Promise<void> {
  const [[job]] = await source.query<[Started[], number]>(
    `UPDATE outbox SET starts = starts + 1 WHERE id = $1 AND failed_at IS NULL
     RETURNING id, kind, subject, starts, failures, request_id AS "requestId",
       greatest(0, extract(epoch FROM now() - due_at))::float8 AS "waitedSeconds"`,
    [id],
  );
  if (!job) return;

  await currentRequest.run(job.requestId ?? undefined, async () => {
    const began = performance.now();
    const publish = (outcome: JobEnding['outcome']): void => {
      const seconds = (performance.now() - began) / 1000;
      jobEndings.publish({ kind: job.kind, outcome, waitedSeconds: job.waitedSeconds, seconds } satisfies JobEnding);
    };
    try {
      if (job.starts - job.failures > MOST_INTERRUPTIONS) {
        throw new HopelessJobError(`The worker stopped ${MOST_INTERRUPTIONS} times while it was on this job.`);
      }
      const complete = await handler.run(job.subject);
      await source.transaction(async (manager) => {
        const { affected } = await manager.delete(OwedJob, { id, failedAt: IsNull() });
        if (affected) await complete(manager);
      });
      publish('done');
      log.info({ job: job.kind, subject: job.subject, ms: Math.round(performance.now() - began) }, 'job done');
    } catch (err) {
      publish('failed');
      log.warn({ job: job.kind, subject: job.subject, err }, 'job failed');
      await recordFailure(source, handler, job, err);
    }
  });
}

async function recordFailure(source: DataSource, handler: JobHandler, job: Started, cause: unknown): Promise<void> {
  const error = (cause instanceof Error ? cause.message : String(cause)).replaceAll('\0', '').slice(0, 1000);
  const wait = cause instanceof HopelessJobError ? undefined : handler.retryAfter[job.failures];
  const next =
    wait === undefined ? { failedAt: new Date() } : { dueAt: new Date(Date.now() + wait * 1000), enqueuedAt: null };

  await source.transaction(async (manager) => {
    const { id, failures } = job;
    const { affected } = await manager.update(OwedJob, { id, failures }, { ...next, error, failures: failures + 1 });
    if (!affected) return;
    if (wait === undefined) await handler.giveUp?.(manager, job.subject, error);
    else await signal(manager, 'outbox');
  });
}
