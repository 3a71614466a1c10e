import type { Rule } from '#rule-engine';
import { swashPlate, swashStiffener } from './swash-bulkhead.js';

export const NK_C_RULES: Rule[] = [swashPlate, swashStiffener];
