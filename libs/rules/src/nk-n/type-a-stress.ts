import { atMost, defineRule, formula, input, needing, review, type Terms } from '#rule-engine';
import { STRESS } from '../ground/measures.js';
import { TYPE_A_SHIPS } from '../ground/ship-kinds.js';

/** What 4.21.3-1 allows in a classical analysis. */
export const ALLOWABLE_STRESS: Terms = {
  R_e: input('material.yield_MPa'),
  R_m: input('material.tensile_MPa'),
  sigma_allow: formula('min(R_m / 2.66, R_e / 1.33)', 'MPa'),
};

export const tankStress = defineRule({
  id: 'nk-n.tank-stress',
  clause: 'Part N, 4.21.3-1 and Table N4.21.3-2',
  title: { en: 'Stress in a type A tank', ja: 'タイプ A タンクの応力' },
  ships: [TYPE_A_SHIPS],
  table: 'tankStresses',
  where: {
    ...ALLOWABLE_STRESS,
    method: input('method'),
    primaryMember: input('primaryMember'),
    kind: input('material.kind'),
    sigma: input('stress_MPa'),
    calculation: input('calculation'),
    sigma_c_allow: formula(
      {
        "kind == 'stainless'": 'min(0.84 * R_e, 0.42 * R_m)',
        "kind == 'aluminium'": 'min(0.79 * R_e, 0.42 * R_m)',
        // Carbon and nickel steels, which are ferritic.
        otherwise: 'min(0.79 * R_e, 0.53 * R_m)',
      },
      'MPa',
    ),
  },
  verdict: {
    "method == 'detailed' and primaryMember": needing(['calculation'], {
      "kind == 'stainless-clad'": review({
        en: 'Table N4.21.3-2 has no limit for stainless-clad steel, so the surveyor decides on the {sigma} in {calculation}.',
        ja: '表 N4.21.3-2 にはステンレスクラッド鋼の許容応力がないため、{calculation} による {sigma} の適否は検査員が判断します。',
      }),
      otherwise: atMost('sigma', 'sigma_c_allow', STRESS),
    }),
    otherwise: atMost('sigma', 'sigma_allow', STRESS),
  },
});
