import { atLeast, atMost, defineRule, formula, input, interpreted, restored, review } from '#rule-engine';
import { NK_N_FILLING } from '../amendments.js';
import { GAS_CARRIERS } from '../ground/ship-kinds.js';

const FILLING = { FL: input('fillingLimit_pct'), FL_std: formula('98', '%') };
const INCREASED = 'fourFigures(FL) > FL_std';

export const fillingLimit = defineRule({
  id: 'nk-n.filling-limit',
  clause: 'Part N, N15.4.1',
  title: { en: 'Filling limit of a cargo tank', ja: '貨物タンクの積付制限値' },
  ships: [GAS_CARRIERS],
  amendment: NK_N_FILLING.id,
  table: 'fillingLimits',
  where: {
    ...FILLING,
    FL_pocket: input('maxFilling_pct'),
    h: input('fillingHeight_m'),
    V: input('volume_m3'),
    dVdh: input('volumePerMetre_m2'),
    Delta_Z: input('levelTolerance_pct'),
    Delta_T: input('temperatureTolerance_K'),
    beta: input('expansion_pctK'),
    T_C: input('criticalTemperature_K'),
    T_L: input('loadingTemperature_K'),
    rho_PRV: input('densityAtSet_tm3'),
    rho_over: input('densityAtOverpressure_tm3'),
    calculation: input('calculation'),

    Delta_h: formula('h * Delta_Z / 100', 'm'),
    alpha_1: formula('dVdh * Delta_h / V * 100', '%'),
    alpha_2: formula(
      { 'given(beta)': 'beta * Delta_T', otherwise: '100 * (1 - ((T_C - T_L - Delta_T) / (T_C - T_L))^0.26)' },
      '%',
    ),
    alpha_3: formula('(rho_PRV / rho_over - 1) * 100', '%'),
    alpha_4: formula('0.1', '%'),
    alpha_t: formula('sqrt(alpha_1^2 + alpha_2^2) + alpha_3 + alpha_4', '%'),
    FL_max: formula(
      'min(99.5, FL_pocket - alpha_t)',
      '%',
      restored({
        en: 'The ceiling of 99.5 % is that of the parent rule, Part N 15.4.',
        ja: '上限値 99.5 % は、元の規定である N 編 15.4 による。',
      }),
      interpreted({
        en: 'The allowance is taken off the highest filling that leaves no isolated vapour pocket at 15° list and 0.015 L_f trim.',
        ja: '横傾斜 15 度、トリム 0.015 L_f で孤立した気相部が生じない最大の積付率から、余裕分を差し引く。',
      }),
    ),
  },
  verdict: {
    [INCREASED]: {
      amended: atMost('FL', 'FL_max', {
        met: 'review',
        wanting: { en: 'too full', ja: '積付過大' },
        step: 0.01,
        remark: {
          en: "the limit rests on the yard's tank geometry in {calculation}",
          ja: '許容値は {calculation} に示す造船所のタンク形状計算に基づきます',
        },
      }),
      otherwise: review({
        en: '{FL} is above 98 %, which the original edition leaves to IACS Rec. 109, outside this library, so the surveyor decides.',
        ja: '{FL} は 98 % を超え、改正前の版では本ライブラリにない IACS Rec. 109 によるため、検査員が判断します。',
      }),
    },
    otherwise: atMost('FL', 'FL_std'),
  },
  values: ['alpha_t', 'alpha_1', 'alpha_2', 'alpha_3'],
});

export const reliefInlet = defineRule({
  id: 'nk-n.relief-inlet',
  clause: 'Part N, N15.4.1-3',
  title: { en: 'Height of a relief valve inlet above the liquid', ja: '圧力逃し弁の吸込口の液面からの高さ' },
  ships: [GAS_CARRIERS],
  amendment: NK_N_FILLING.id,
  onlyIn: 'amended',
  table: 'fillingLimits',
  rows: { name: { en: 'filling limits above 98 %', ja: '98 % を超える積付制限値' }, where: INCREASED },
  where: {
    ...FILLING,
    D: input('funnelDiameter_mm'),
    c: input('inletClearance_mm'),
    c_min: formula('0.4 * D', 'mm'),
  },
  verdict: atLeast('c', 'c_min', { wanting: { en: 'too near the liquid', ja: '液面からの高さ不足' }, step: 1 }),
});
