import { z } from 'zod';

/** What a user types, less what PostgreSQL cannot store: NUL, and half a surrogate pair. */
export function prose(longest: number): z.ZodString {
  return z
    .string()
    .trim()
    .min(1, 'must not be empty')
    .max(longest)
    .refine((text) => !/[\0\p{Surrogate}]/u.test(text), 'holds a character that is not text');
}

/** The same on one line, so that it is safe in a header. */
export function line(longest: number): z.ZodString {
  return prose(longest).refine((text) => !/\p{Control}/u.test(text), 'must be one line of text');
}

/** A reason that may be left out. A blank one is none. */
export const reasonText = z.preprocess(
  (text) => (text === null || (typeof text === 'string' && text.trim() === '') ? undefined : text),
  prose(10_000).optional(),
);
