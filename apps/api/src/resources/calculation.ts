import { z } from 'zod';
import type { Explanation } from '#rule-engine';
import { EditionChoice, Finding } from './result.js';
import { Maths, Notes } from './rule.js';

const term = { name: z.string(), symbol: Maths, value: z.union([z.string(), z.number(), z.boolean()]).optional() };

export const Calculation: z.ZodType<Explanation> = z.object({
  finding: Finding,
  title: z.string(),
  clause: z.string(),
  question: z.string().optional(),
  edition: EditionChoice.optional(),
  inputs: z.array(
    z.object({
      ...term,
      label: z.string(),
      column: z.string(),
      row: z.string().optional(),
      shown: z.string(),
      origin: z.enum(['given', 'declared', 'default', 'built-in', 'empty', 'missing']),
    }),
  ),
  steps: z.array(
    z.object({
      ...term,
      formula: Maths.optional(),
      numbers: Maths.optional(),
      description: z.string().optional(),
      when: Maths.optional(),
      result: Maths.optional(),
      notes: Notes,
    }),
  ),
  tests: z.array(z.object({ formula: Maths, numbers: Maths.optional(), holds: z.boolean().optional() })),
  notes: Notes,
  remedy: z.string().optional(),
});
