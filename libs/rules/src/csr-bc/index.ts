import type { Rule } from '#rule-engine';
import { lateralBuckling } from './lateral-buckling.js';

export const CSR_BC_RULES: Rule[] = [lateralBuckling];
