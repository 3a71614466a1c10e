import type { LimitOptions } from '#rule-engine';

// How a message speaks of each kind of value, and the steps in which a designer chooses it.

export const THICKNESS: LimitOptions = { wanting: { en: 'too thin', ja: '板厚不足' }, step: 0.5 };
export const MODULUS: LimitOptions = { wanting: { en: 'too small a modulus', ja: '断面係数不足' }, step: 1 };
export const STRESS: LimitOptions = { wanting: { en: 'too high a stress', ja: '応力超過' } };
