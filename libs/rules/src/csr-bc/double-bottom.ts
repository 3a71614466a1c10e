import { atLeast, defineRule, formula, input } from '#rule-engine';
import { CSR_BC, TOO_LOW } from './rulebook.js';

export const doubleBottom = defineRule({
  id: 'csr-bc.double-bottom',
  clause: 'CSR-BC Ch 3, Sec 6, 6.1.3',
  title: { en: 'Height of the double bottom', ja: '二重底の高さ' },
  ...CSR_BC,
  table: 'arrangement',
  rows: {
    name: { en: 'arrangements that give the double bottom height', ja: '二重底の高さが記入された配置' },
    where: 'given(h)',
  },
  where: {
    B: input('ship.breadth_m'),
    h: input('doubleBottomHeight_mm'),
    h_B: formula('min(1000 * B / 20, 2000)', 'mm'),
    h_min: formula({ amended: 'max(h_B, 760)', otherwise: 'h_B' }, 'mm'),
  },
  verdict: atLeast('h', 'h_min', TOO_LOW),
});
