import { atLeast, atMost, defineRule, formula, input, type LimitOptions } from '#rule-engine';
import { CSR_BC, L_LL } from './rulebook.js';

const COLLISION_BULKHEAD = {
  clause: 'CSR-BC Ch 2, Sec 1, 2.1.1',
  ...CSR_BC,
  table: 'arrangement',
  rows: {
    name: { en: 'arrangements that place the collision bulkhead', ja: '船首隔壁の位置が記入された配置' },
    where: 'given(x)',
  },
};

const DISTANCE = {
  L_LL,
  x: input('collisionBulkheadDistance_m'),
  ell_bulb: input('bulbExtension_m'),
  // With a bulb, the distance is measured from a point this far forward of the perpendicular.
  x_ref: formula('min(ell_bulb / 2, 0.015 * L_LL, 3)', 'm'),
  d: formula('x + x_ref', 'm'),
};

const FROM_THE_BULB: LimitOptions = {
  qualifier: { en: 'from the reference point on the bulb', ja: '球状船首上の基準点から' },
};
const TOO_FAR_FORWARD: LimitOptions = { wanting: { en: 'too far forward', ja: '距離不足' } };
const TOO_FAR_AFT: LimitOptions = { wanting: { en: 'too far aft', ja: '距離超過' }, shortfall: 'review' };

export const collisionBulkheadMin = defineRule({
  id: 'csr-bc.collision-bulkhead-min',
  title: { en: 'Forward limit of the collision bulkhead', ja: '船首隔壁の位置の前方限界' },
  ...COLLISION_BULKHEAD,
  where: {
    ...DISTANCE,
    d_min: formula('min(0.05 * L_LL, 10)', 'm'),
    x_min: formula('d_min - x_ref', 'm'),
  },
  verdict: {
    'ell_bulb > 0': atLeast('d', 'd_min', {
      ...TOO_FAR_FORWARD,
      ...FROM_THE_BULB,
      remark: { en: 'that limit is {x_min} aft of the forward perpendicular', ja: '限界位置は船首垂線の後方 {x_min}' },
    }),
    otherwise: atLeast('d', 'd_min', TOO_FAR_FORWARD),
  },
});

export const collisionBulkheadMax = defineRule({
  id: 'csr-bc.collision-bulkhead-max',
  title: { en: 'Aft limit of the collision bulkhead', ja: '船首隔壁の位置の後方限界' },
  ...COLLISION_BULKHEAD,
  where: {
    ...DISTANCE,
    d_max: formula({ amended: 'max(0.08 * L_LL, 0.05 * L_LL + 3)', otherwise: '0.08 * L_LL' }, 'm'),
    x_max: formula('d_max - x_ref', 'm'),
  },
  verdict: {
    'ell_bulb > 0': atMost('d', 'd_max', {
      ...TOO_FAR_AFT,
      ...FROM_THE_BULB,
      remark: {
        en: "more than {x_max} aft of the forward perpendicular needs the Society's permission",
        ja: '船首垂線の後方 {x_max} を超える位置には船級協会の承認が必要です',
      },
    }),
    otherwise: atMost('d', 'd_max', TOO_FAR_AFT),
  },
});
