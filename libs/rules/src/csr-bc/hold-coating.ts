import { atMost, defineRule, formula, input } from '#rule-engine';
import { CSR_BC } from './rulebook.js';

export const holdCoating = defineRule({
  id: 'csr-bc.hold-coating',
  clause: 'CSR-BC Ch 3, Sec 5, 1.3.3 and 1.3.4',
  title: { en: 'Lower edge of the coating in a cargo hold', ja: '貨物倉の塗装範囲の下端' },
  ...CSR_BC,
  table: 'holdCoatings',
  where: {
    skin: input('skin'),
    z_bracket: input('frameBracketEnd_m'),
    z_hopper: input('hopperTop_m'),
    z: input('coatedDownTo_m'),
    z_max: formula({ "skin == 'single'": 'z_bracket - 0.3', otherwise: 'z_hopper - 0.3' }, 'm'),
  },
  verdict: atMost('z', 'z_max', {
    qualifier: { en: 'above the baseline', ja: '基線上' },
    wanting: { en: 'too high for the coating to end', ja: '塗装範囲不足' },
  }),
});
