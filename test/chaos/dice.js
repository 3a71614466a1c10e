import { createHash } from 'node:crypto';

/** Choices that follow from the seed alone. Each user has dice of its own, so that timing changes none of them. */
export function dice(...seed) {
  let throws = 0;
  const below = (limit) => createHash('sha256').update(`${seed}/${throws++}`).digest().readUInt32BE() % limit;
  return {
    below,
    pick: (items) => items[below(items.length)],
    shuffled: (items) =>
      items
        .map((item) => [below(1e9), item])
        .sort(([a], [b]) => a - b)
        .map(([, item]) => item),
  };
}
