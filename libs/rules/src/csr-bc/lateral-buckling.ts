import { atMost, defineRule, fail, formula, input, interpreted, needing, restored } from '#rule-engine';
import { E } from '../ground/constants.js';
import { STRESS } from '../ground/measures.js';
import { PLATED_PROFILE } from '../ground/section.js';
import { CSR_BC } from './rulebook.js';

const NO_LONGITUDINALS = interpreted({
  en: 'A panel with a transverse stiffener is taken to have no longitudinals, so A_x is 0.',
  ja: '横式防撓材のパネルには縦通防撓材がないものとし、A_x = 0 とする。',
});

export const lateralBuckling = defineRule({
  id: 'csr-bc.lateral-buckling',
  clause: 'CSR-BC Ch 6, Sec 3, 4.2.2',
  title: { en: 'Lateral buckling of a stiffener', ja: '防撓材の横座屈' },
  ...CSR_BC,
  table: 'bucklingPanels',
  where: {
    E,
    R_eH: input('material.yield_MPa'),
    S: input('safetyFactor'),
    direction: input('direction'),
    a: input('length_mm'),
    b: input('breadth_mm'),
    n: input('n'),
    c_S: input('cS'),
    sigma_x: input('sigmaX_MPa'),
    sigma_y: input('sigmaY_MPa'),
    tau: input('tau_MPa'),
    psi: input('psi'),
    p: input('pressure_kPa'),
    side: input('pressureSide'),
    sniped: input('sniped'),
    t_c: input('corrosionAddition_mm'),
    b_e: input('effectiveWidth_mm'),
    ...PLATED_PROFILE,
    A: formula('A_w + A_f', 'mm²'),

    longitudinal: formula("direction == 'longitudinal'"),
    onStiffener: formula("p > 0 and side == 'stiffener'"),
    ell: formula({ longitudinal: 'a', otherwise: 'n * b' }, 'mm'),
    s: formula({ longitudinal: 'b', otherwise: 'a' }, 'mm'),

    // The nominal lateral load
    m_1: formula({
      'longitudinal and a / b >= 2': '1.47',
      longitudinal: '1.96',
      'a / (n * b) >= 0.5': '0.37',
      otherwise: '0.49',
    }),
    m_2: formula({
      'longitudinal and a / b >= 2': '0.49',
      longitudinal: '0.37',
      'a / (n * b) >= 0.5': '1.96 / n^2',
      otherwise: '1.47 / n^2',
    }),
    tau_1: formula('max(0, tau - t_p * sqrt(R_eH * E * (m_1 / a^2 + m_2 / b^2)))', 'MPa'),
    c: formula({ 'psi >= 0': '0.5 * (1 + psi)', otherwise: '0.5 / (1 - psi)' }),
    p_zx: formula(
      't_p / b * (sigma_x * (1 + A / (b * t_p)) * (pi * b / a)^2 + 2 * c * sigma_y + sqrt(2) * tau_1)',
      'MPa',
    ),
    p_zy: formula(
      't_p / a * (2 * c * sigma_x + sigma_y * (pi * a / (n * b))^2 * (1 + A / (a * t_p)) + sqrt(2) * tau_1)',
      'MPa',
      NO_LONGITUDINALS,
    ),
    p_z: formula({ longitudinal: 'p_zx', otherwise: 'p_zy' }, 'MPa'),

    // The elastic support that the stiffener gives
    F: formula('pi^2 * E * I * 10^4 / ell^2', 'N'),
    c_a: formula({ 'ell >= 2 * s': '(ell / (2 * s) + 2 * s / ell)^2', otherwise: '(1 + (ell / (2 * s))^2)^2' }),
    c_p: formula('1 / (1 + 0.91 * (12 * 10^4 * I / (t_p^3 * s) - 1) / c_a)'),
    c_f: formula(
      { longitudinal: 'F * pi^2 * (1 + c_p) / ell^2', otherwise: 'c_S * F * pi^2 * (1 + c_p) / ell^2' },
      'MPa',
    ),
    I_min: formula('s * t_p^3 / (12 * 10^4)', 'cm⁴'),

    // The deflection
    w_imp: formula('min(ell / 250, s / 250, 10)', 'mm'),
    w_0: formula({ sniped: 'max(w_imp, z_NA - t_p / 2)', otherwise: 'w_imp' }, 'mm'),
    w_1: formula(
      {
        longitudinal: 'p * b * a^4 / (384 * 10^7 * E * I)',
        otherwise: '5 * p * a * (n * b)^4 / (384 * 10^7 * E * I * c_S^2)',
      },
      'mm',
    ),
    w: formula({ 'amended and sniped and onStiffener': 'abs(w_0 - w_1)', otherwise: 'w_0 + w_1' }, 'mm'),

    // The bending stress
    M_0: formula('F * p_z * w / (c_f - p_z)', 'N·mm'),
    M_1: formula(
      { longitudinal: 'p * b * a^2 / (24 * 10^3)', otherwise: 'p * a * (n * b)^2 / (8 * c_S * 10^3)' },
      'N·mm',
    ),
    W: formula(
      {
        'amended and sniped and not (onStiffener and M_1 > M_0)': 'W_plate',
        onStiffener: 'W_flange',
        'p > 0': 'W_plate',
        otherwise: 'min(W_flange, W_plate)',
      },
      'cm³',
    ),
    sigma_b: formula('(M_0 + M_1) / (10^3 * W)', 'MPa'),
    sigma_a: formula({ longitudinal: 'sigma_x', otherwise: 'sigma_y' }, 'MPa'),
    sigma: formula('sigma_a + sigma_b', 'MPa'),
    sigma_allow: formula('R_eH / S', 'MPa'),
  },
  verdict: needing(['sigma_allow', 'p_z', 'onStiffener'], {
    'fourFigures(I) < fourFigures(I_min)': fail({
      en: 'The stiffener is too weak to support the plating: its inertia is {I}, and at least {I_min} is required.',
      ja: '防撓材の断面二次モーメント {I} では板を支持できず、{I_min} 以上が必要です。',
    }),
    'c_f <= p_z': fail({
      en: 'The stiffener buckles outright: its elastic support of {c_f} must exceed the lateral load of {p_z}, which takes a stiffer profile or a shorter span.',
      ja: '防撓材が座屈するため、弾性支持 {c_f} が公称面外荷重 {p_z} を上回るよう、断面を大きくするかスパンを短くする必要があります。',
    }),
    otherwise: atMost('sigma', 'sigma_allow', STRESS),
  }),
  values: ['sigma_b'],
  notes: [
    restored({
      en: 'The notice prints only part of this clause; the rest is completed from the parent rule.',
      ja: '改正通知には本規定の一部のみが示されているため、残りは元の規則から補っている。',
    }),
  ],
});
