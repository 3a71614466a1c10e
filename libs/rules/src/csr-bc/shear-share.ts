import { defineRule, formula, info, input } from '#rule-engine';
import { CSR_BC } from './rulebook.js';

export const shearShare = defineRule({
  id: 'csr-bc.shear-share',
  clause: 'CSR-BC Ch 5, Sec 1, 2.2.2, Table 1',
  title: { en: 'Share of the hull girder shear force', ja: 'ハルガーダせん断力の分担率' },
  ...CSR_BC,
  table: 'shearSections',
  where: {
    skin: input('skin'),
    t_SM: input('sideMeanThickness_mm'),
    t_ISM: input('innerMeanThickness_mm'),
    phi: formula('0.275 + 0.25 * t_ISM / t_SM'),
    delta_side: formula({ "skin == 'single'": '0.5', otherwise: '0.5 * (1 - phi)' }),
    delta_inner: formula('0.5 * phi'),
  },
  verdict: {
    "skin == 'single'": info({
      en: 'Each side carries {delta_side} of the vertical shear force.',
      ja: '垂直せん断力の分担率は、片舷の船側外板で {delta_side} です。',
    }),
    otherwise: info({
      en: 'Each side carries {delta_side} of the vertical shear force, and each inner side {delta_inner}.',
      ja: '垂直せん断力の分担率は、片舷の船側外板で {delta_side}、内殻板で {delta_inner} です。',
    }),
  },
  values: ['delta_side', 'delta_inner'],
});
