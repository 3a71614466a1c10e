import type { EntityManager } from 'typeorm';
import type { JobKind } from './outbox.js';

/** Stores a job's result. It runs at most once for a job, in the transaction that strikes the job off. */
export type Completion = (manager: EntityManager) => Promise<void>;

export interface JobHandler {
  readonly kinds: readonly JobKind[];
  /** Seconds to wait before each further try. */
  readonly retryAfter: readonly number[];
  /** How many may run at once, for work that only waits on the network. KEELMARK_CONCURRENCY by default. */
  readonly concurrency?: number;
  /** Does the work, which may happen more than once, and so stores nothing itself. */
  run(subject: string): Promise<Completion>;
  /** Runs in the transaction that gives the job up. */
  giveUp?(manager: EntityManager, subject: string, reason: string): Promise<void>;
}

/** Trying again would only fail again. */
export class HopelessJobError extends Error {}
