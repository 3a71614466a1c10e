import { z } from 'zod';
import { STATUSES } from '#rule-engine';

export const FindingRanges = z.object({
  revision: z.int(),
  total: z.int(),
  ranges: z
    .array(z.object({ first: z.int(), last: z.int(), status: z.enum(STATUSES), undecided: z.boolean() }))
    .describe('Positions, both ends included. The finding at position 12 of revision 1 has the id r1-12.'),
});
export type FindingRanges = z.infer<typeof FindingRanges>;
