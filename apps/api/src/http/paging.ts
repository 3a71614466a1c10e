import { z } from 'zod';
import type { Page } from '#database';
import { LANGUAGES } from '#design-package';

export interface List<Item> {
  items: Item[];
  nextCursor: string | null;
}

export function listOf<Item extends z.ZodType>(item: Item): z.ZodType<List<z.infer<Item>>> {
  return z.object({ items: z.array(item), nextCursor: z.string().nullable() });
}

export function toList<From, To>({ items, next }: Page<From, unknown>, present: (item: From) => To): List<To> {
  return {
    items: items.map(present),
    nextCursor: next === undefined ? null : Buffer.from(JSON.stringify(next)).toString('base64url'),
  };
}

/** The query fields of a list whose items are ordered by `key`. */
export function paging<Key>(key: z.ZodType<Key>): { limit: z.ZodType<number>; cursor: z.ZodOptional<z.ZodType<Key>> } {
  const cursor = z.string().transform((text, context) => {
    try {
      return key.parse(JSON.parse(Buffer.from(text, 'base64url').toString()));
    } catch {
      context.addIssue('is not a nextCursor of this list');
      return z.NEVER;
    }
  });
  return { limit: z.coerce.number().int().min(1).max(500).default(100), cursor: cursor.optional() };
}

/** One value or several, as `a,b` or by repeating the field. */
export function oneOrMore<Value extends string>(values: readonly Value[]): z.ZodOptional<z.ZodType<Value[]>> {
  const split = (given: unknown): unknown =>
    [given].flat().flatMap((part) => (typeof part === 'string' ? part.split(',') : [part]));
  return z.preprocess(split, z.array(z.enum(values))).optional();
}

export const Count = z
  .int()
  .min(0)
  .max(2 ** 31 - 2);
export const RevisionNumber = Count.min(1);
export const RevisionQuery = z.coerce.number().pipe(RevisionNumber).optional().describe('The latest by default.');
export const Lang = z.enum(LANGUAGES).default('en');
export const LangQuery = z.object({ lang: Lang });
export type LangQuery = z.infer<typeof LangQuery>;
export const VersionQuery = LangQuery.extend({ revision: RevisionQuery });
export type VersionQuery = z.infer<typeof VersionQuery>;
