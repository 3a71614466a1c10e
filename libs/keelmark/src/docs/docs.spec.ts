import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { example, EXAMPLES } from '../../../../test/support/examples.js';
import { check } from '../index.js';
import { generatedDocs } from './index.js';

const docs = generatedDocs();

it.each(Object.keys(docs))('%s is up to date (if not, run `npm run docs`)', (path) => {
  expect(readFileSync(new URL(`../../../../${path}`, import.meta.url), 'utf8')).toBe(docs[path]);
});

it('shows a package that is valid and passes', () => {
  const [, shown] = /```json\n([^`]+)```/.exec(docs['docs/package.md']);
  const { findings } = check({ $schema: './package.schema.json', ...JSON.parse(shown) });
  expect(findings).toContainEqual(expect.objectContaining({ subject: 'Swash 1', status: 'pass' }));
});

describe('the JSON Schema', () => {
  const schema = z.fromJSONSchema(JSON.parse(docs['docs/package.schema.json']));

  it.each(EXAMPLES)('accepts %s', (name) => {
    expect(schema.safeParse({ $schema: './package.schema.json', ...example(name) }).error).toBeUndefined();
  });

  it.each([
    ['an unknown table', (design) => (design.plate = [])],
    ['an unknown column', (design) => (design.tankPlates[0].thickness = 8)],
    ['an unknown choice', (design) => (design.ship.type = 'yacht')],
    ['a missing bold column', (design) => delete design.ship.contractDate],
    ['a date in another form', (design) => (design.ship.contractDate = '1/2/2027')],
    ['a density in kg/m³', (design) => (design.tanks[0].density_tm3 = 610)],
  ])('refuses %s, as validation does', (_, spoil) => {
    const design = example('vlgc-2027');
    spoil(design);
    expect(schema.safeParse(design).success).toBe(false);
    expect(() => check(design)).toThrow();
  });
});
