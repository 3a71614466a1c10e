export interface PageRequest<Key> {
  limit: number;
  /** The key of the last item already seen. */
  after?: Key;
}

export interface Page<Item, Key> {
  items: Item[];
  next: Key | undefined;
}

/** `rows` were fetched with one more than the limit, which shows whether a page follows. */
export function pageOf<Item, Key>(rows: Item[], limit: number, keyOf: (item: Item) => Key): Page<Item, Key> {
  const items = rows.slice(0, limit);
  const last = items.at(-1);
  return { items, next: rows.length > limit && last ? keyOf(last) : undefined };
}
