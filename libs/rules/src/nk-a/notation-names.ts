import { derived, formula, type Terms } from '#rule-engine';

const PARTS: Readonly<Record<string, string>> = {
  PS: 'PrimeShip',
  DA: 'Direct Assessment',
  FA: 'Fatigue Assessment',
  DLA: 'Direct Load Analysis',
  S: 'Superior',
  WW: 'World Wide',
  NA: 'North Atlantic',
};

/** `notation` and `notationInFull`, from the symbols `kind`, `superior`, `waveLoad` and `T_DF`. */
export const NOTATION_NAMES: Terms = {
  stem: formula({
    "kind == 'cargo-hold'": "'PS-DA'",
    "kind == 'fatigue' and superior": "'PS-FA-S'",
    "kind == 'fatigue'": "'PS-FA'",
    "kind == 'direct-load-strength'": "'PS-DA-DLA'",
    otherwise: "'PS-FA-DLA'",
  }),
  qualified: derived({
    description: { en: 'the stem, with the wave load and the design life', ja: '波浪荷重及び疲労設計寿命を付した付記' },
    type: 'text',
    from: ['stem', 'waveLoad', 'T_DF'],
    compute: (stem: string, waveLoad: string, life: number) => `${stem}(${waveLoad}, ${life})`,
  }),
  notation: formula({
    "kind == 'fatigue' or (kind == 'direct-load-fatigue' and amended)": 'qualified',
    otherwise: 'stem',
  }),
  notationInFull: derived({
    description: { en: 'spelt out', ja: '正式名称' },
    type: 'text',
    from: ['notation'],
    compute: (notation: string) => notation.replace('(', ' (').replace(/[A-Z]+/g, (part) => PARTS[part] ?? part),
  }),
};
