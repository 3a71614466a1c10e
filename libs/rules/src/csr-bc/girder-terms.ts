import { formula, input, type LimitOptions, type Terms, type Verdict } from '#rule-engine';
import { sectionModulus } from '../ground/section.js';
import { NET, NOMINAL_YIELD } from './rulebook.js';
import { atLeastByWeb, thickerWeb } from './thicker-web.js';

/** A primary supporting member, with its net modulus `Z` and net shear area `A_sh`. */
export const GIRDER: Terms = {
  role: input('role'),
  s: input('spacing_m'),
  ell: input('span_m'),
  ...NOMINAL_YIELD,
  phi_web: input('webAngle_deg'),
  // A web at 75° or more counts as square to the plating.
  phi: formula({ 'phi_web < 75': 'phi_web', otherwise: '90' }, '°'),

  t_c: input('corrosionAddition_mm'),
  ...sectionModulus('netModulus_cm3', '1000 * s'),
  A_given: input('netShearArea_cm2'),
  A_sh: formula({ 'given(A_given)': 'A_given', otherwise: 'A_w / 100' }, 'cm²'),
  t_pass: thickerWeb('100 * A_min / h_w'),
};

/** The net shear area against `A_min`, which the rule defines. */
export function enoughShearArea(options: LimitOptions = {}): Verdict {
  const wanting = { en: 'too small a shear area', ja: 'せん断面積不足' };
  return atLeastByWeb('A_sh', 'A_min', { wanting, qualifier: NET, ...options }, 'not given(A_given)');
}
