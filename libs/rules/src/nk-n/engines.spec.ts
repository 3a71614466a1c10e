import { gasCarrierFinding, outcome } from '../../../../test/support/gas-carrier.js';

const of = (rule, row, ship) =>
  outcome(gasCarrierFinding(`nk-n.${rule}`, { engines: [{ id: 'E', kind: 'low-pressure', ...row }] }, ship));
const VENTED = { reliefSystem: true, dischargesIntoEnclosedSpace: false, ventsToSafeLocation: true };

it.each([
  ['crankcase-relief', { crankthrows: 6, separateSpaces: 1, crankcaseReliefValves: 6 }, 'fail'],
  ['crankcase-relief', { crankthrows: 6, separateSpaces: 1, crankcaseReliefValves: 7 }, 'pass'],
  ['crankcase-relief', { crankthrows: 6, crankcaseReliefValves: 7 }, 'pass'],
  ['crankcase-relief', { crankthrows: 6, crankcaseReliefValves: 0 }, 'fail'],
  ['crankcase-relief', {}, ['engines.crankcaseReliefValves', 'engines.crankthrows']],
  ['overpressure-relief', { overpressureProof: false, reliefSystem: true }, 'pass'],
  ['overpressure-relief', { overpressureProof: false, reliefSystem: false }, 'fail'],
  ['overpressure-relief', { overpressureProof: true }, ['engines.reliefSystem']],
  ['relief-discharge', VENTED, 'pass'],
  ['relief-discharge', { ...VENTED, dischargesIntoEnclosedSpace: true }, 'fail'],
  ['relief-discharge', { ...VENTED, ventsToSafeLocation: false }, 'fail'],
  ['relief-discharge', { reliefSystem: true, dischargesIntoEnclosedSpace: true }, ['engines.ventsToSafeLocation']],
  ['relief-discharge', { ...VENTED, reliefSystem: undefined }, ['engines.reliefSystem']],
  ['relief-discharge', { reliefSystem: false }, undefined],
  ['gas-detection', {}, ['engines.gasDetection']],
  ['gas-supply', { nonReturnValves: true, commonManifold: false }, 'pass'],
  ['gas-supply', { nonReturnValves: true, commonManifold: true, flameArrestors: false }, 'fail'],
  ['gas-supply', { nonReturnValves: false, commonManifold: true }, ['engines.flameArrestors']],
  ['gas-supply', {}, ['engines.commonManifold', 'engines.nonReturnValves']],
  ['gas-supply', { kind: 'high-pressure' }, undefined],
])('%s on %j gives %j', (rule, row, expected) => {
  expect(of(rule, row)).toEqual(expected);
});

it.each([
  ['2018-06-28', undefined],
  ['2018-06-29', 'pass'],
  [undefined, ['ship.keelLaidDate']],
])('the discharge of relief, with the keel laid %s, gives %j', (keelLaidDate, expected) => {
  expect(of('relief-discharge', VENTED, { contractDate: '2018-01-01', keelLaidDate })).toEqual(expected);
});
