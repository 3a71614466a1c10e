import { atMost, defineRule, fail, formula, input, pass, type RowKind } from '#rule-engine';
import { TYPE_A_SHIPS } from '../ground/ship-kinds.js';

const CARGO_TANKS: RowKind = { name: { en: 'cargo tanks', ja: '貨物タンク' }, where: "use == 'cargo'" };

export const vapourPressure = defineRule({
  id: 'nk-n.vapour-pressure',
  clause: 'Part N, 4.21.1-1',
  title: { en: 'Design vapour pressure of a type A tank', ja: 'タイプ A タンクの設計蒸気圧' },
  ships: [TYPE_A_SHIPS],
  table: 'tanks',
  rows: CARGO_TANKS,
  where: { use: input('use'), P_0: input('vapourPressure_MPa'), P_max: formula('0.07', 'MPa') },
  verdict: atMost('P_0', 'P_max', { strict: true, wanting: { en: 'too high a vapour pressure', ja: '蒸気圧過大' } }),
});

export const secondaryBarrier = defineRule({
  id: 'nk-n.secondary-barrier',
  clause: 'Part N, 4.21.1-2',
  title: { en: 'Secondary barrier of a type A tank', ja: 'タイプ A タンクの二次防壁' },
  ships: [TYPE_A_SHIPS],
  table: 'tanks',
  rows: CARGO_TANKS,
  where: { use: input('use'), T: input('cargoTemperature_degC'), barrier: input('secondaryBarrier') },
  verdict: {
    'T < -10': {
      "barrier == 'complete'": pass({
        en: 'The secondary barrier is complete, as a cargo at {T} requires.',
        ja: '貨物温度 {T} に対して要求される完全二次防壁が設けられています。',
      }),
      otherwise: fail({
        en: 'The cargo is at {T}, and below −10 °C only a complete secondary barrier would do.',
        ja: '貨物温度 {T} は −10 °C 未満のため、完全二次防壁を設けてください。',
      }),
    },
    otherwise: pass({
      en: 'The cargo is at {T}, not below −10 °C, so this clause asks for no secondary barrier.',
      ja: '貨物温度 {T} は −10 °C 以上のため、本規定による二次防壁は不要です。',
    }),
  },
});
