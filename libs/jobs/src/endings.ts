import { channel } from 'node:diagnostics_channel';
import type { JobKind } from './outbox.js';

/** What is published each time a run of a job ends. */
export interface JobEnding {
  kind: JobKind;
  outcome: 'done' | 'failed';
  /** From when the job fell due until this run began. */
  waitedSeconds: number;
  seconds: number;
}

export const jobEndings = channel('keelmark:job');
