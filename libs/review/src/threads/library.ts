import { LIBRARY } from '#rules';
import type { Library } from '#rule-engine';

/** The rules that this thread checks against. */
export const library: Library = LIBRARY;
