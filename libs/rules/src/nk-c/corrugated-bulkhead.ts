import { atLeast, atMost, defineRule, fail, formula, input } from '#rule-engine';
import { NK_C_2025 } from '../amendments.js';
import { UNDER_PART_C } from '../ground/ship-kinds.js';
import { TANKERS } from './ship-types.js';

export const corrugationAveraging = defineRule({
  id: 'nk-c.corrugation-averaging',
  clause: 'Part C, Part 2-7, 8.5.1.1-1 and -2',
  title: { en: 'Range of stress averaging on a corrugated bulkhead', ja: '波形隔壁の参照応力の平均化範囲' },
  ships: [UNDER_PART_C, TANKERS],
  amendment: NK_C_2025.id,
  table: 'corrugations',
  where: {
    crossesDiscontinuity: input('crossesDiscontinuity'),
    d_w: input('webDepth_mm'),
    r: input('averagingRange_mm'),
    r_max: formula({ amended: 'd_w / 2', otherwise: 'd_w / 3' }, 'mm'),
  },
  verdict: {
    crossesDiscontinuity: fail({
      en: 'The stress is averaged across a structural discontinuity: keep the range to one side of it.',
      ja: '応力の平均化範囲が構造不連続箇所をまたいでいるため、その片側に収めてください。',
    }),
    otherwise: atMost('r', 'r_max', {
      shortfall: 'review',
      wanting: { en: 'wider than the standard range', ja: '標準範囲の超過' },
    }),
  },
});

export const stainlessFactor = defineRule({
  id: 'nk-c.stainless-factor',
  clause: 'Part C, Part 2-7, 8.5.1.1-3',
  title: {
    en: 'Material factor of stainless steel where stress concentrates',
    ja: '応力集中箇所におけるステンレス鋼の材料係数',
  },
  ships: [UNDER_PART_C, TANKERS],
  amendment: NK_C_2025.id,
  onlyIn: 'amended',
  table: 'corrugations',
  rows: {
    name: { en: 'stainless and stainless-clad steel', ja: 'ステンレス圧延鋼材及びステンレスクラッド鋼板' },
    where: "kind in ['stainless', 'stainless-clad']",
  },
  where: {
    kind: input('material.kind'),
    K: input('k'),
    K_min: formula('0.78'),
    calculation: input('calculation'),
  },
  verdict: atLeast('K', 'K_min', {
    excusedBy: 'calculation',
    wanting: { en: 'too low a material factor', ja: '材料係数の下限未満' },
  }),
});
