import { gasCarrierFinding, outcome } from '../../../../test/support/gas-carrier.js';

const DETAILED = { method: 'detailed', primaryMember: true, calculation: 'DOC' };
const of = (row, material) =>
  outcome(
    gasCarrierFinding('nk-n.tank-stress', {
      materials: [{ id: 'M', kind: 'carbon-steel', yield_MPa: 266, tensile_MPa: 600, ...material }],
      tankStresses: [{ id: 'S', tank: 'T', method: 'classical', material: 'M', stress_MPa: 100, ...row }],
    }),
  );

it.each([
  [{}, {}, 200],
  [{}, { tensile_MPa: 399 }, 150],
  [{ method: 'detailed', primaryMember: false }, { kind: 'stainless-clad' }, 200],
  [DETAILED, { yield_MPa: 300 }, 237],
  [DETAILED, { kind: 'nickel-steel', yield_MPa: 500 }, 318],
  [DETAILED, { kind: 'stainless', yield_MPa: 200 }, 168],
  [DETAILED, { kind: 'stainless', yield_MPa: 400 }, 252],
  [DETAILED, { kind: 'aluminium', yield_MPa: 200 }, 158],
  [DETAILED, { kind: 'aluminium', yield_MPa: 400 }, 252],
])('%j in %j is limited to %d MPa', (row, material, limit) => {
  const statuses = [-0.1, 0, 0.1].map((excess) => of({ ...row, stress_MPa: limit + excess }, material));
  expect(statuses).toEqual(['pass', 'pass', 'fail']);
});

it.each([
  [DETAILED, { kind: 'stainless-clad', tensile_MPa: undefined }, 'review'],
  [{ ...DETAILED, calculation: undefined }, { kind: 'stainless-clad' }, ['tankStresses.calculation']],
  [{ ...DETAILED, calculation: undefined, stress_MPa: 900 }, {}, ['tankStresses.calculation']],
  [{ method: 'detailed' }, {}, ['tankStresses.primaryMember']],
  [{ stress_MPa: undefined }, { tensile_MPa: undefined }, ['materials.tensile_MPa', 'tankStresses.stress_MPa']],
])('%j in %j gives %j', (row, material, expected) => {
  expect(of(row, material)).toEqual(expected);
});
