import { defineRule, fail, input, pass, review } from '#rule-engine';
import { GAS_CARRIERS } from '../ground/ship-kinds.js';

export const windowFireClass = defineRule({
  id: 'nk-n.window-fire-class',
  clause: 'Part N, 3.2.5 and N3.2.5',
  title: { en: 'Fire class of a window or sidescuttle', ja: '窓及び舷窓の防火等級' },
  ships: [GAS_CARRIERS],
  table: 'windows',
  rows: {
    name: {
      en: 'windows and sidescuttles towards or near the cargo area, or in the wheelhouse',
      ja: '貨物エリアに面する若しくは近接する位置又は操舵室の窓及び舷窓',
    },
    where: "zone != 'elsewhere'",
  },
  where: {
    kind: input('kind'),
    zone: input('zone'),
    fireClass: input('fireClass'),
    msc411Early: input('ship.msc411Early'),
  },
  verdict: {
    "kind == 'window' and zone == 'wheelhouse'": {
      "fireClass != 'none'": pass({
        en: '{fireClass} meets the A-0 required of a wheelhouse window.',
        ja: '{fireClass} 級は、操舵室の窓に要求される A-0 級を満たしています。',
      }),
      msc411Early: review({
        en: 'This wheelhouse window has no fire class, which the surveyor may accept as the flag applies MSC.411(97) early.',
        ja: '操舵室の窓に防火等級がありませんが、旗国が MSC.411(97) を早期適用しているため、検査員が判断します。',
      }),
      otherwise: fail({
        en: 'This wheelhouse window has no fire class: A-0 or better would do.',
        ja: '操舵室の窓に防火等級がないため、A-0 級以上としてください。',
      }),
    },
    "fireClass == 'A-60'": pass({ en: 'It is of A-60 class, as required.', ja: '要求どおり A-60 級です。' }),
    "fireClass == 'none'": fail({
      en: 'It has no fire class, and only A-60 would do here.',
      ja: '防火等級がないため、A-60 級としてください。',
    }),
    otherwise: fail({
      en: '{fireClass} is too low a fire class: only A-60 would do here.',
      ja: '{fireClass} 級では防火等級が不足するため、A-60 級としてください。',
    }),
  },
});

export const sidescuttleFixed = defineRule({
  id: 'nk-n.sidescuttle-fixed',
  clause: 'Part N, 3.2.5',
  title: { en: 'Low sidescuttles of the fixed type', ja: '低位置の舷窓の形式（固定式）' },
  ships: [GAS_CARRIERS],
  table: 'windows',
  rows: { name: { en: 'sidescuttles', ja: '舷窓' }, where: "kind == 'sidescuttle'" },
  where: { kind: input('kind'), level: input('level'), fixed: input('fixed') },
  verdict: {
    "level in ['shell', 'first-tier']": {
      fixed: pass({
        en: 'It is fixed, as required in the shell and the first tier.',
        ja: '外板及び第 1 層の舷窓に要求されるとおり、固定式です。',
      }),
      otherwise: fail({
        en: 'It can be opened, but in the shell or the first tier only a fixed type would do.',
        ja: '外板又は第 1 層の舷窓は開閉式にできないため、固定式としてください。',
      }),
    },
    otherwise: pass({
      en: 'It is above the first tier, so it need not be fixed.',
      ja: '第 1 層より上にあるため、固定式とする必要はありません。',
    }),
  },
});
