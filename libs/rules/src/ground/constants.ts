import { formula, input } from '#rule-engine';

export const g = formula('9.81', 'm/s²');
export const E = formula('206000', 'MPa');
export const L = input('ship.ruleLength_m');
