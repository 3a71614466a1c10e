import type { Text } from '#design-package';
import {
  defineRule,
  derived,
  fail,
  formula,
  greatest,
  input,
  needing,
  pass,
  related,
  type Term,
  type Terms,
} from '#rule-engine';
import { GAS_CARRIERS } from '../ground/ship-kinds.js';

interface Item {
  readonly item: number;
  readonly strength?: string;
  /** The condition on which the item is not asked for. */
  readonly unless?: string;
}

/** The note to Table 12.1. */
const MANDATORY: readonly Item[] = [
  { item: 4 },
  { item: 6, unless: 'not independentFoam' },
  { item: 7 },
  { item: 8, strength: 'bending' },
  { item: 8, strength: 'compression' },
  { item: 8, strength: 'tensile' },
  { item: 8, strength: 'shear' },
  { item: 12 },
  { item: 14 },
];

const keyOf = ({ item, strength }: Item): string => strength ?? String(item);
const nameOf = ({ item, strength }: Item): string => (strength ? `${item} (${strength})` : String(item));

/** `test_key`, a passed test of the item whose `strength_key` meets a condition. */
function passedTest(key: string, item: number, description: Text, condition?: string): Terms {
  const of = `test_${key}`;
  return {
    [of]: greatest({
      description,
      among: 'tests',
      where: `item_${key} == ${item} and passed_${key}${condition ? ` and ${condition}` : ''}`,
      by: [],
    }),
    [`item_${key}`]: input('item', { of }),
    [`passed_${key}`]: input('passed', { of }),
    [`strength_${key}`]: input('strength', { of }),
  };
}

/** `covered_key`, whether the insulation has what the table asks for one item. */
function coverage(item: Item): [string, Term][] {
  const key = keyOf(item);
  const description = { en: `a passed test of item ${nameOf(item)}`, ja: `項目 ${nameOf(item)} の合格した試験` };
  return Object.entries({
    ...passedTest(
      key,
      item.item,
      description,
      item.strength && `given(strength_${key}) and strength_${key} == '${item.strength}'`,
    ),
    [`covered_${key}`]: formula(`${item.unless ? `${item.unless} or ` : ''}given(test_${key})`),
  });
}

export const insulationItems = defineRule({
  id: 'nk-n.insulation-items',
  clause: 'Part N, Annex 1, 12.3.1 and Table 12.1',
  title: { en: 'Mandatory tests of an insulation material', ja: '防熱材の必須試験項目' },
  ships: [GAS_CARRIERS],
  table: 'insulations',
  where: {
    independentFoam: input('independentFoam'),
    tests: related('insulationTests', 'insulation'),
    ...Object.fromEntries(MANDATORY.flatMap(coverage)),
    lacking: derived({
      description: { en: 'the mandatory items with no passed test', ja: '合格した試験がない必須項目' },
      type: 'text',
      from: MANDATORY.map((item) => `covered_${keyOf(item)}`),
      compute: (...covered: boolean[]) =>
        MANDATORY.filter((_, position) => !covered[position])
          .map(nameOf)
          .join(', ') || 'none',
    }),

    // A test that does not name its strength may be the very one that seems to be lacking.
    ...passedTest(
      'unnamed',
      8,
      { en: 'a passed test of item 8 that names no strength', ja: '強度の種類が未記入の項目 8 の合格した試験' },
      'not given(strength_unnamed)',
    ),
    strengths: formula({ 'given(test_unnamed)': 'strength_unnamed', otherwise: "'named'" }),
  },
  verdict: needing(['strengths'], {
    "lacking == 'none'": pass({
      en: 'Every mandatory item has a test that passed.',
      ja: 'すべての必須項目について、合格した試験があります。',
    }),
    otherwise: fail({
      en: 'A test that passed is still needed for item {lacking}.',
      ja: '項目 {lacking} について、合格した試験を追加してください。',
    }),
  }),
});
