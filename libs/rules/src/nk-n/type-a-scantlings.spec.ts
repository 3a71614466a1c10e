import { gasCarrierFinding, outcome } from '../../../../test/support/gas-carrier.js';

// With sea water for cargo and mild steel, each head can be read off in metres.
const TANK = {
  id: 'T',
  use: 'cargo',
  density_tm3: 1.025,
  vapourPressure_MPa: 0,
  igcAx: 0,
  igcAy: 0.5,
  igcAz: 0,
  asymmetricLoading: 'never',
  swashOpeningRatio: 0.2,
  length_m: 40,
  corrosionAllowance_mm: 0,
};
const MEMBER = {
  id: 'M',
  tank: 'T',
  role: 'boundary',
  material: 'A',
  spacing_mm: 1000,
  xj_m: 0,
  yj_m: 14,
  zj_m: 9,
  heelHead_m: 1,
};
const METRE = (1.025 * 9.81) / 1000;

const plate = (row, tank, ship) =>
  gasCarrierFinding(
    'nk-n.tank-plate',
    { tanks: [{ ...TANK, ...tank }], tankPlates: [{ ...MEMBER, thickness_mm: 20, ...row }] },
    ship,
  );
const stiffener = (row, tank, ship) =>
  gasCarrierFinding(
    'nk-n.tank-stiffener',
    {
      tanks: [{ ...TANK, ...tank }],
      tankStiffeners: [{ ...MEMBER, span_m: 3, ends: 'both-fixed', modulus_cm3: 2000, ...row }],
    },
    ship,
  );

it.each([
  [{}, {}, 9 + 7],
  [{ heelHead_m: 25 }, {}, 25],
  [{}, { harbourPressure_MPa: 10 * METRE }, 10 + 9 + 2.8],
  [{ role: 'centreline' }, {}, 7],
  [{ role: 'centreline' }, { asymmetricLoading: 'harbour' }, 9 + 2.8],
  [{ role: 'centreline' }, { asymmetricLoading: 'sea' }, 9 + 7],
  [{ role: 'swash' }, {}, 5.6],
  [{ role: 'swash' }, { length_m: 100 }, 10.08],
])('the pressure on %j in a tank with %j is a head of %d m', (row, tank, head) => {
  expect(plate(row, tank).values.P).toBeCloseTo(head * METRE, 9);
});

it.each([
  [{}, {}, 13.84],
  [{}, { corrosionAllowance_mm: 1 }, 14.84],
  [{ role: 'centreline', zj_m: 25 }, {}, 16],
])('a plate with %j in a tank with %j needs %d mm', (row, tank, limit) => {
  const statuses = [-0.01, 0, 0.01].map((excess) => plate({ ...row, thickness_mm: limit + excess }, tank).status);
  expect(statuses).toEqual(['fail', 'pass', 'pass']);
});

it.each([
  [{}, 802.4],
  [{ ends: 'one-free' }, 1204],
  [{ role: 'centreline', zj_m: 25 }, 524.3],
])('a stiffener with %j needs %d cm³', (row, limit) => {
  const statuses = [-1, 0, 1].map((excess) => stiffener({ ...row, modulus_cm3: limit + excess }).status);
  expect(statuses).toEqual(['fail', 'pass', 'pass']);
});

it('takes the corrosion allowance off a profile, and needs none for a given modulus', () => {
  const row = { modulus_cm3: undefined, profile: 'T 400x19+150x21', plateThickness_mm: 16, effectiveWidth_mm: 750 };
  expect(stiffener(row, { corrosionAllowance_mm: 1 }).actual).toBeCloseTo(1928.709, 2);
  expect(outcome(stiffener(row, { corrosionAllowance_mm: undefined }))).toEqual(['tanks.corrosionAllowance_mm']);
  expect(stiffener({}, { corrosionAllowance_mm: undefined }).status).toBe('pass');
});

describe.each([
  ['tankPlates', plate],
  ['tankStiffeners', stiffener],
])('a row of %s', (table, of) => {
  it('misses only what its role needs', () => {
    const row = { xj_m: undefined, heelHead_m: undefined };
    const tank = { vapourPressure_MPa: undefined, length_m: undefined };
    expect(['boundary', 'centreline', 'swash'].map((role) => outcome(of({ ...row, role }, tank)))).toEqual([
      [`${table}.heelHead_m`, `${table}.xj_m`, 'tanks.vapourPressure_MPa'],
      [`${table}.heelHead_m`],
      ['tanks.length_m'],
    ]);
  });

  it('may claim exemption only on a centreline bulkhead', () => {
    expect(of({ role: 'centreline', material: undefined }, { centrelineOpenings: true }).status).toBe('review');
    expect(of({}, { centrelineOpenings: true }).status).toBe('pass');
  });

  it.each([
    [{ contractDate: '2016-01-01', keelLaidDate: '2016-06-30' }, 'review'],
    [{ contractDate: '2016-01-01', keelLaidDate: '2016-07-01' }, 'pass'],
    [{ contractDate: '2016-06-30' }, ['ship.keelLaidDate']],
    [{ contractDate: '2016-07-01' }, 'pass'],
    [{ hullRules: 'nk-part-c' }, undefined],
  ])('on a ship with %j gives %j', (ship, expected) => {
    expect(outcome(of({}, {}, ship))).toEqual(expected);
  });
});
