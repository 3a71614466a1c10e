import { defineRule, derived, fail, formula, input, interpreted, pass, review } from '#rule-engine';
import { NK_N_INSULATION } from '../amendments.js';
import { GAS_CARRIERS } from '../ground/ship-kinds.js';

const TABLE_12_1 = formula(
  {
    'item in [1, 2, 3]': "'DIN 53428'",
    'item == 4': "'ISO 2796, ASTM D 2126'",
    'item == 5': "'ASTM D 576'",
    'item == 6': 'closedCell',
    'item == 7': "'ISO 845, ASTM D 1622'",
    'item == 8': 'mechanical',
    'item == 9': "'ASTM D 696, ASTM E 831'",
    'item == 11': "'ASTM D 1623'",
    'item == 12': "'ISO 8302, JIS A 1412, ASTM C 177, ASTM C 518'",
    'item == 13': "'ISO 10055'",
    'item == 14': "'JIS A 9514, JIS A 9511, DIN 4102'",
    otherwise: "'—'",
  },
  '',
  interpreted({
    en: 'Only item 6 is taken to differ between the editions.',
    ja: '改正の前後で異なるのは項目 6 のみとする。',
  }),
);

/** `astm d6226-21` is ASTM D 6226. Full-width letters count as their plain forms. */
function designation(standard: string): string {
  return standard
    .normalize('NFKC')
    .replace(/[-:].*|\s/gs, '')
    .toUpperCase();
}

const DESIGNATIONS = new Map<string, string[]>();

function designationsIn(procedures: string): string[] {
  const listed = DESIGNATIONS.get(procedures) ?? procedures.split(',').map(designation);
  DESIGNATIONS.set(procedures, listed);
  return listed;
}

export const insulationTest = defineRule({
  id: 'nk-n.insulation-test',
  clause: 'Part N, Annex 1, 12.3.1 and Table 12.1',
  title: { en: 'Result and procedure of an insulation test', ja: '防熱材の試験結果及び試験方法' },
  ships: [GAS_CARRIERS],
  amendment: NK_N_INSULATION.id,
  table: 'insulationTests',
  where: {
    item: input('item'),
    strength: input('strength'),
    standard: input('standard'),
    passed: input('passed'),
    procedures: TABLE_12_1,
    closedCell: formula({ amended: "'ISO 4590, ASTM D 6226'", otherwise: "'ISO 4590, ASTM D 2856'" }),
    mechanical: formula({
      "strength == 'bending'": "'ISO 1209, ASTM C 203, ASTM D 790'",
      "strength == 'compression'": "'ASTM D 695, ASTM D 1621'",
      "strength == 'tensile'": "'ISO 1926, EN 1607, ASTM D 638, ASTM D 1623'",
      otherwise: "'ISO 1922, ASTM C 273'",
    }),
    listed: derived({
      description: {
        en: 'the standard is one of the procedures, whatever its case, spaces or suffix',
        ja: '試験規格が表の試験方法に含まれる（大文字小文字、空白及び末尾の年版等は問わない）',
      },
      type: 'boolean',
      from: ['standard', 'procedures'],
      compute: (standard: string, procedures: string) => designationsIn(procedures).includes(designation(standard)),
    }),
  },
  verdict: {
    'not passed': fail({
      en: 'The material did not pass this test of item {item}: submit one that it passes, or choose another material.',
      ja: '項目 {item} の試験に不合格のため、合格した試験結果を提出するか、材料を変更してください。',
    }),
    'item in [10, 15]': review({
      en: 'Table 12.1 lists no procedure for item {item}, so the surveyor decides on the one used.',
      ja: '表 12.1 には項目 {item} の試験方法の定めがないため、用いた方法の適否は検査員が判断します。',
    }),
    listed: pass({
      en: 'The test passed, and {standard} is listed for item {item}.',
      ja: '試験に合格しており、{standard} は項目 {item} の試験方法として定められています。',
    }),
    otherwise: review({
      en: '{standard} is not among those listed for this test of item {item} ({procedures}), so the surveyor decides.',
      ja: '{standard} は項目 {item} の当該試験の方法（{procedures}）に含まれないため、検査員が判断します。',
    }),
  },
});
