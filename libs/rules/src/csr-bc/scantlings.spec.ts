import {
  around,
  findingOf,
  MAXIMUM,
  MINIMUM,
  ORIGINAL,
  WITH_CALCULATION,
} from '../../../../test/support/bulk-carrier.js';

describe('the minimum of a plate', () => {
  const plate = findingOf('plate-minimum', 'plates', { region: 'fore', thickness_mm: 9, corrosionAddition_mm: 1 });

  it.each([
    ['bottom', 225, 12.5],
    ['inner-bottom', 224.9, 12],
    ['side', 225, 13],
    ['strength-deck', 262.5, 10],
    ['platform', 225, 6.5],
    ['wash-bulkhead', 225, 6.5],
    ['watertight-bulkhead', 156.25, 7.5],
  ])('as %s at L = %d m is %d mm, ties going up', (role, ruleLength_m, limit) => {
    expect(around(limit, (t) => plate({ role, thickness_mm: t + 1 }, { ruleLength_m }))).toBe(MINIMUM);
  });

  it.each([
    [{ role: 'platform', region: 'cargo' }, {}],
    [{ role: 'bottom', region: 'machinery' }, {}],
    [{ role: 'other' }, {}],
    [{ role: 'watertight-bulkhead', region: 'aft' }, ORIGINAL],
  ])('is not set for %j %j', (cells, ship) => {
    expect(plate(cells, ship)).toBeUndefined();
  });

  it('always stood for a watertight bulkhead in the cargo region', () => {
    expect(plate({ role: 'watertight-bulkhead', region: 'cargo' }, ORIGINAL).required).toBe(9);
  });

  it('says what to build', () => {
    expect(plate({ role: 'bottom' }).message).toContain('13.5 mm as built');
  });

  it('needs the corrosion addition even to fail', () => {
    expect(plate({ role: 'side', corrosionAddition_mm: undefined }).missing).toEqual(['plates.corrosionAddition_mm']);
  });
});

describe('the thickness of a stiffener', () => {
  const stiffener = findingOf('stiffener-thickness', 'stiffeners', { corrosionAddition_mm: 2 });

  it.each([
    ['ordinary', { ruleLength_m: 250, ...ORIGINAL }, 7],
    ['ordinary', { ruleLength_m: 340 }, 7.5],
    ['web-stiffener', {}, 6.5],
    ['web-stiffener', ORIGINAL, 9.5],
    ['non-tight-bulkhead', { ruleLength_m: 300 }, 7.5],
    ['non-tight-bulkhead', { ruleLength_m: 300, ...ORIGINAL }, 6.5],
  ])('as %s of %j is %d mm', (role, ship, limit) => {
    const at = (t) => stiffener({ role, profile: `FB 200x${(t + 2).toFixed(3)}`, parentMinimum_mm: 9.25 }, ship);
    expect(around(limit, at)).toBe(MINIMUM);
  });

  it('is the thickness of a bracket, whatever profile it names', () => {
    expect(around(6.5, (t) => stiffener({ role: 'bracket', thickness_mm: t + 2 }))).toBe(MINIMUM);
    expect(stiffener({ role: 'bracket', profile: 'FB 200x20' }, ORIGINAL).missing).toEqual([
      'stiffeners.parentMinimum_mm',
      'stiffeners.thickness_mm',
    ]);
  });
});

describe('the depth of a stiffener', () => {
  const depth = findingOf('stiffener-depth', 'stiffeners', { role: 'web-stiffener', length_m: 2.4 }, WITH_CALCULATION);
  const bar = (cells, ship) => (h) => depth({ profile: `FB ${h.toFixed(1)}x10`, ...cells }, ship);

  it.each([
    [{}, {}, 'fail fail pass'],
    [{ calculation: 'C' }, {}, 'review review pass'],
    [{ calculation: 'C' }, ORIGINAL, 'fail fail pass'],
    [{ role: 'non-tight-bulkhead' }, {}, MINIMUM],
    [{ role: 'non-tight-bulkhead', calculation: 'C' }, {}, 'review pass pass'],
    [{ role: 'non-tight-bulkhead', calculation: 'C' }, ORIGINAL, MINIMUM],
  ])('with %j %j is, around a twelfth of its length: %s', (cells, ship, statuses) => {
    expect(around(200, bar(cells, ship))).toBe(statuses);
  });

  it.each(['T 190x10+90x15', 'L 205x10+90x15', 'HP 205x10'])('of %s counts only originally, overall', (profile) => {
    expect(depth({ profile })).toBeUndefined();
    expect(depth({ profile }, ORIGINAL).actual).toBe(205);
  });

  it('needs the profile to know whether it applies', () => {
    expect(depth({ length_m: undefined }).missing).toEqual(['stiffeners.profile', 'stiffeners.length_m']);
  });
});

describe('a web stiffener', () => {
  const stiffeners = [
    { id: 'S', role: 'web-stiffener', profile: 'FB 150x13', length_m: 2, corrosionAddition_mm: 3 },
    { id: 'blank', role: 'web-stiffener' },
  ];
  const load = { stiffener: 'S', k1: 0.25, stiffenerSpacing_m: 1, stiffenerSpan_m: 4, spacing_m: 0.5 };
  const area = findingOf('web-stiffener-area', 'webStiffenerLoads', load, { stiffeners });
  const modulus = findingOf('web-stiffener-modulus', 'webStiffenerLoads', load, { stiffeners });
  const end = findingOf('web-stiffener-end', 'webStiffenerEnds', { kCon: 1, kLongi: 1, kStiff: 0.5, angle_deg: 60 });

  it('carries the load that its net area and modulus allow', () => {
    expect(around(150, (p) => area({ pressure_kPa: p }))).toBe(MAXIMUM);
    expect(around(15, (t) => modulus({ webNetThickness_mm: t }))).toBe(MAXIMUM);
  });

  it('is told the web to build', () => {
    expect(area({ pressure_kPa: 170 }).message).toContain('a web of 14.5 mm as built');
    expect(modulus({ webNetThickness_mm: 16 }).message).toContain('a web of 14 mm as built');
  });

  it('names what is missing in both tables', () => {
    const profile = ['stiffeners.profile', 'stiffeners.corrosionAddition_mm'];
    expect(area({ stiffener: 'blank' }).missing).toEqual([...profile, 'webStiffenerLoads.pressure_kPa']);
    expect(modulus({ stiffener: 'blank', webNetThickness_mm: 10 }).missing).toEqual([
      ...profile,
      'stiffeners.length_m',
    ]);
  });

  it('takes 175 MPa at its end, originally with a tenth added to the stress', () => {
    expect(around(175, (range) => end({ stressRange_MPa: range }))).toBe(MAXIMUM);
    expect(around(159.1, (range) => end({ stressRange_MPa: range }, ORIGINAL))).toBe(MAXIMUM);
    expect(end().missing).toEqual(['webStiffenerEnds.stressRange_MPa']);
  });
});
