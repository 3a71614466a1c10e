import { Gauge, Registry } from 'prom-client';
import type { DataSource } from 'typeorm';
import { JOB_KINDS } from '#jobs';
import { TICKET_STATES } from '#review';

interface Queue {
  kind: string;
  depth: number;
  oldest: number | null;
  failed: number;
}

const QUEUES = `
  SELECT kind,
    count(*) FILTER (WHERE failed_at IS NULL) AS depth,
    extract(epoch FROM now() - min(due_at) FILTER (WHERE failed_at IS NULL AND due_at <= now()))::float8 AS oldest,
    count(failed_at) AS failed
  FROM outbox GROUP BY kind`;

/** What the whole service owes, as the database has it now. Unlike a queue, the outbox cannot have lost a job. */
export async function backlogOf(source: DataSource): Promise<Registry> {
  const [queues, tickets] = await Promise.all([
    source.query<Queue[]>(QUEUES),
    source.query<{ state: string; count: number }[]>('SELECT state, count(*) FROM tickets GROUP BY state'),
  ]);
  const registry = new Registry();
  const gauge = (name: string, label: string, help: string): Gauge =>
    new Gauge({ name: `keelmark_${name}`, help, labelNames: [label], registers: [registry] });

  const depth = gauge('queue_depth', 'kind', 'Jobs that are waiting, running or to be tried again.');
  const oldest = gauge('queue_oldest_seconds', 'kind', 'How long the oldest unfinished job has been due.');
  const failed = gauge('failed_jobs', 'kind', 'Jobs that were given up on.');
  // Zeros too, since an alert cannot compare a series that is absent.
  for (const kind of JOB_KINDS) {
    const queue = queues.find((row) => row.kind === kind);
    depth.set({ kind }, queue?.depth ?? 0);
    oldest.set({ kind }, queue?.oldest ?? 0);
    failed.set({ kind }, queue?.failed ?? 0);
  }

  const byState = gauge('tickets', 'state', 'Tickets in each state.');
  for (const state of TICKET_STATES) byState.set({ state }, tickets.find((row) => row.state === state)?.count ?? 0);
  return registry;
}
