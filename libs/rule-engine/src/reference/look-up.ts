import { nearestName } from '#design-package';

/** A rule or an amendment was asked for by an id that the library does not have. */
export class NotInLibraryError extends Error {}

const MOST_LISTED = 12;

export function lookUp<T>(what: 'rule' | 'amendment', known: ReadonlyMap<string, T>, id: string): T {
  const found = known.get(id);
  if (found) return found;
  const ids = [...known.keys()];
  const nearest = ids.find((it) => it.endsWith(`.${id}`)) ?? nearestName(id, ids);
  const hint = nearest ? ` Did you mean ${nearest}?` : '';
  const choices = ids.length <= MOST_LISTED ? ` The library has: ${ids.join(', ')}.` : '';
  throw new NotInLibraryError(`There is no ${what} ${JSON.stringify(id)}.${hint}${choices}`);
}
