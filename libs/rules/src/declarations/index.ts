import type { Rule } from '#rule-engine';

export const DECLARATIONS: Rule[] = [];
