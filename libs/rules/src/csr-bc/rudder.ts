import { atMost, defineRule, formula, input, interpreted } from '#rule-engine';
import { STRESS } from '../ground/measures.js';
import { CSR_BC } from './rulebook.js';

const RUDDER_BODY = { clause: 'CSR-BC Ch 10, Sec 1, 5.1.4', ...CSR_BC, table: 'rudders' };
const sigma_b = input('bending_MPa');

export const rudderBending = defineRule({
  id: 'csr-bc.rudder-bending',
  title: { en: 'Bending stress at a rudder cut-out', ja: '舵の切欠き部の曲げ応力' },
  ...RUDDER_BODY,
  where: {
    sigma_b,
    sigma_allow: formula({ amended: '75', otherwise: '90' }, 'MPa'),
  },
  verdict: atMost('sigma_b', 'sigma_allow', STRESS),
});

export const rudderShear = defineRule({
  id: 'csr-bc.rudder-shear',
  title: { en: 'Bending with shear at a rudder cut-out', ja: '舵の切欠き部の曲げとせん断による等価応力' },
  ...RUDDER_BODY,
  where: {
    sigma_b,
    tau: input('shear_MPa'),
    sigma_v1: formula('sqrt(sigma_b^2 + 3 * tau^2)', 'MPa'),
    sigma_allow: formula({ amended: '100', otherwise: '120' }, 'MPa'),
  },
  verdict: atMost('sigma_v1', 'sigma_allow', STRESS),
});

export const rudderTorsion = defineRule({
  id: 'csr-bc.rudder-torsion',
  title: { en: 'Bending with torsion at a rudder cut-out', ja: '舵の切欠き部の曲げとねじりによる等価応力' },
  ...RUDDER_BODY,
  where: {
    sigma_b,
    tau_t: input('torsion_MPa'),
    sigma_v2: formula('sqrt(sigma_b^2 + 3 * tau_t^2)', 'MPa'),
    sigma_allow: formula(
      '100',
      'MPa',
      interpreted({
        en: 'The notice shows a changed limit only for bending with shear, so 100 MPa is used here in both editions.',
        ja: '改正通知で許容値の変更が示されているのは曲げとせん断の場合のみであるため、改正前後とも 100 MPa とする。',
      }),
    ),
  },
  verdict: atMost('sigma_v2', 'sigma_allow', STRESS),
});
