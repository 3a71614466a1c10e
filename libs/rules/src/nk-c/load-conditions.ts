import { formula, input, interpreted, subscripted, type Terms } from '#rule-engine';
import { L } from '../ground/constants.js';

// The coefficients of Part 1, Table 4.4.2-8, which every dynamic load of Part C refers to.

const HF: Terms = {
  C_WDx: formula('0.86'),
  C_WDy: formula('0'),
  C_WDz: formula({ 'xi <= 0.3': '1 - 2.73 * xi', 'xi <= 0.7': '2.05 * xi - 0.435', otherwise: '1' }),
};

const RP: Terms = {
  C_WDx: formula('0'),
  C_WDy: formula('1'),
  C_WDz: formula({ 'xi <= 0.3': '0.59 + 1.37 * xi', 'xi <= 0.7': '1', otherwise: '1.89 - 1.27 * xi' }),
};

const SAME_POINT = interpreted({
  en: 'Only the amended text says where x_CWD lies; that point is used in both editions.',
  ja: '計算位置 x_CWD は改正後の規則にのみ明記されているが、改正前の版でも同じ位置を用いる。',
});

/** The envelope accelerations of the tank or hold that the row names. */
export function envelopeOf(space: 'tank' | 'hold'): Terms {
  return {
    a_xe: input(`${space}.envelopeAx_ms2`),
    a_ye: input(`${space}.envelopeAy_ms2`),
    a_ze: input(`${space}.envelopeAz_ms2`),
  };
}

export const ACCELERATIONS: Terms = {
  A_x: formula('C_WDx * a_xe', 'm/s²'),
  A_y: formula('C_WDy * a_ye', 'm/s²'),
  A_z: formula('C_WDz * a_ze', 'm/s²'),
};

/** `terms` once for each load condition, so `P` gives `P_HF` and `P_RP`. `position` is the cell that holds x_CWD. */
export function inEachLoadCondition(position: string, terms: Terms): Terms {
  return {
    L,
    x_CWD: input(position),
    xi: formula('min(max(x_CWD / L, 0), 1)', '', SAME_POINT),
    ...subscripted('HF', { ...HF, ...terms }),
    ...subscripted('RP', { ...RP, ...terms }),
  };
}
