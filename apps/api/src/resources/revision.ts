import { z } from 'zod';
import { type Changes, DATA_CHANGES, FINDING_CHANGES, REVISION_OUTCOMES } from '#review';
import { Finding, Instant, Summary } from './result.js';

export const RevisionResource = z.object({
  number: z.int(),
  outcome: z.enum(REVISION_OUTCOMES),
  package: z.object({ name: z.string(), sha256: z.string() }),
  submittedBy: z.string(),
  submittedAt: Instant,
  summary: Summary.nullable(),
});
export type RevisionResource = z.infer<typeof RevisionResource>;

const Change = z.enum(DATA_CHANGES);
const Cell = z.union([z.string(), z.number(), z.boolean(), z.array(z.string())]).nullable();
const Side = Finding.extend({ id: z.string() }).nullable();
const Pairs = z.array(z.object({ before: Side, after: Side }));

export const ChangesResource: z.ZodType<Changes> = z.object({
  from: z.int().nullable().describe('Null if no earlier revision was checked: then everything is new.'),
  to: z.int(),
  data: z.object({
    counts: z.record(Change, z.int()),
    rows: z.array(
      z.object({
        table: z.string(),
        id: z.string().nullable().describe('Null for a single record, and in a table without ids.'),
        row: z.int().describe('Counted from 1, in the later revision unless the row was removed.'),
        change: Change,
        cells: z.array(z.object({ column: z.string(), before: Cell, after: Cell })),
      }),
    ),
  }),
  attachments: z.array(z.object({ name: z.string(), change: Change })),
  findings: z.object({
    counts: z.record(z.enum(FINDING_CHANGES), z.int()),
    newlyFailing: Pairs.describe('Now fails, or is now incomplete and did not fail.'),
    fixed: Pairs.describe('Failed or was incomplete, and is now neither.'),
    changed: Pairs,
    added: Pairs,
    removed: Pairs.describe('No longer checked, even if it failed.'),
    unchanged: Pairs,
  }),
});
