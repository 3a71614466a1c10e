import { z } from 'zod';
import { ASPECTS, type Comparison } from '#rule-engine';
import { EditionChoice, Finding, PackageProblem, Scope, Summary } from './result.js';
import { AmendmentResource } from './rule.js';

const Outcome = z.object({ summary: Summary, notations: z.array(z.string()), notSubmitted: z.array(z.string()) });

export const ComparisonResource: z.ZodType<Comparison> = z.object({
  format: z.literal('keelmark-comparison/1'),
  library: Scope.shape.library,
  amendment: AmendmentResource,
  concernsShip: z.boolean(),
  current: EditionChoice,
  earlyApplication: z.enum(['open', 'requested', 'not-needed', 'not-offered']),
  original: Outcome,
  amended: Outcome,
  changes: z.array(
    Finding.pick({ rule: true, table: true, subject: true }).extend({
      change: z.enum(['changed', 'added', 'removed']),
      differs: z.array(z.enum(ASPECTS)),
      original: Finding.optional(),
      amended: Finding.optional(),
      limitChange: z.object({ by: z.number(), percent: z.number().optional(), unit: z.string() }).optional(),
    }),
  ),
  unchanged: z.int(),
  warnings: z.array(PackageProblem),
});
