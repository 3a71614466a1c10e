import { atMost, defineRule, formula, input, type LimitOptions } from '#rule-engine';
import { CSR_BC } from './rulebook.js';

const FRAMING = { framing: input('framing'), calculation: input('calculation') };
const SPACING: LimitOptions = { wanting: { en: 'too wide a spacing', ja: '心距超過' } };

export const floorSpacing = defineRule({
  id: 'csr-bc.floor-spacing',
  clause: 'CSR-BC Ch 9, Sec 1, 2.3.2',
  title: { en: 'Spacing of solid floors in the fore part', ja: '船首部の実体肋板の心距' },
  ...CSR_BC,
  table: 'foreBottom',
  where: {
    ...FRAMING,
    s: input('floorSpacing_m'),
    s_frame: input('frameSpacing_m'),
    s_max: formula({ "framing == 'transverse'": 's_frame', otherwise: 'min(3.5, 4 * s_frame)' }, 'm'),
  },
  verdict: {
    "amended and framing == 'longitudinal'": atMost('s', 's_max', { ...SPACING, excusedBy: 'calculation' }),
    otherwise: atMost('s', 's_max', SPACING),
  },
});

export const girderSpacing = defineRule({
  id: 'csr-bc.girder-spacing',
  clause: 'CSR-BC Ch 9, Sec 1, 2.3.3',
  title: { en: 'Spacing of bottom girders in the fore part', ja: '船首部の船底縦桁の心距' },
  ...CSR_BC,
  table: 'foreBottom',
  where: {
    ...FRAMING,
    s: input('girderSpacing_m'),
    s_max: formula({ "framing == 'transverse'": '2.5', otherwise: '3.5' }, 'm'),
  },
  verdict: {
    amended: atMost('s', 's_max', { ...SPACING, excusedBy: 'calculation' }),
    otherwise: atMost('s', 's_max', SPACING),
  },
});
