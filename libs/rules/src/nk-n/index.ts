import type { Rule } from '#rule-engine';

export const NK_N_RULES: Rule[] = [];
