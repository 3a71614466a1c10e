import { z } from 'zod';
import { Finding, Instant } from './result.js';

export const Verdict = z.enum(['accept', 'refuse']);

export const TicketFinding = Finding.extend({
  id: z.string(),
  decision: z
    .object({
      verdict: Verdict,
      deviation: z.boolean().describe('A failure that a principal accepted.'),
      reason: z.string().nullable(),
      by: z.string(),
      at: Instant,
      carriedFrom: z.int().nullable().describe('The earlier revision on which it was taken.'),
    })
    .nullable(),
});
export type TicketFinding = z.infer<typeof TicketFinding>;
