import { readFileSync } from 'node:fs';

const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), 'utf8');

export function example(name) {
  return JSON.parse(read(`examples/${name}.json`));
}

export function generatedCases() {
  const lines = read('test/cases/generated.jsonl').trim().split('\n');
  return lines.map((line) => JSON.parse(line).package);
}

/** vlgc-2027 with `count` swash plates of many sizes in its four tanks, every `failEvery`-th of them too thin. */
export function withSwashPlates(count, failEvery = Infinity) {
  const design = example('vlgc-2027');
  const models = design.tankPlates;
  design.tankPlates = Array.from({ length: count }, (_, index) => ({
    ...models[index % models.length],
    id: `Plate ${index + 1}`,
    spacing_mm: 600 + (index % 401),
    thickness_mm: (index + 1) % failEvery === 0 ? 3 : 6 + (index % 13) / 2,
  }));
  return design;
}
