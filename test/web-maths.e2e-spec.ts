import katex from 'katex';
import { check, explain } from '#keelmark';
import { describeRules } from '#rule-engine';
import { LIBRARY } from '#rules';
import { example, EXAMPLES } from './support/examples.js';

function texIn(value) {
  if (typeof value !== 'object' || value === null) return [];
  return typeof value.tex === 'string' ? [value.tex] : Object.values(value).flatMap(texIn);
}

function expectTypeset(value) {
  const formulas = [...new Set(texIn(value))];
  const faults = formulas.flatMap((tex) => {
    try {
      katex.renderToString(`\\displaystyle ${tex}`, { strict: false });
      return [];
    } catch (error) {
      return [`${tex}: ${error.message}`];
    }
  });
  expect(formulas.length).toBeGreaterThan(0);
  expect(faults).toEqual([]);
}

describe.each(['en', 'ja'])('KaTeX reads, in %s', (lang) => {
  test('every formula of every rule', () => expectTypeset(describeRules(LIBRARY, lang)));

  test.each(EXAMPLES)('the explanation of every finding of %s', (name) => {
    const design = example(name);
    const explanations = check(design, { lang }).findings.map((finding) => explain(design, finding, { lang }));
    expect(explanations).not.toContain(undefined);
    expectTypeset(explanations);
  });
});
