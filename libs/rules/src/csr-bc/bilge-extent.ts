import { atLeast, defineRule, formula, info, input } from '#rule-engine';
import { CSR_BC, TOO_LOW } from './rulebook.js';

export const bilgeExtent = defineRule({
  id: 'csr-bc.bilge-extent',
  clause: 'CSR-BC Ch 1, Sec 4, 3.22.1',
  title: { en: 'Upper extent of the bilge plating', ja: 'ビルジ外板の上端の範囲' },
  ...CSR_BC,
  onlyIn: 'amended',
  table: 'bilgeSections',
  where: {
    D: input('ship.depth_m'),
    cylindrical: input('cylindrical'),
    z_curve: input('curvatureTop_m'),
    z_base: input('localBaseline_m'),
    z: input('platingTop_m'),
    z_bilge: formula({ cylindrical: 'z_curve', otherwise: 'min(z_curve, z_base + 0.2 * D)' }, 'm'),
  },
  verdict: {
    'given(z)': atLeast('z', 'z_bilge', TOO_LOW),
    otherwise: info(
      {
        en: 'The bilge plating reaches up to {z_bilge} above the baseline.',
        ja: 'ビルジ外板の範囲は基線上 {z_bilge} までです。',
      },
      { required: 'z_bilge' },
    ),
  },
});
