import {
  around,
  findingOf,
  MAXIMUM,
  MINIMUM,
  ORIGINAL,
  WITH_CALCULATION,
} from '../../../../test/support/bulk-carrier.js';

const REVIEW_ABOVE = 'pass pass review';
const REVIEW_BELOW = 'review pass pass';
const TRANSVERSE = { framing: 'transverse', frameSpacing_m: 0.7, calculation: 'C' };
const LONGITUDINAL = { ...TRANSVERSE, framing: 'longitudinal' };
const BILGE = { cylindrical: false, curvatureTop_m: 6, localBaseline_m: 1 };
const HOLD = { kind: 'ballast-hold', overflow_m: 20, coamingTop_m: 21, hatchTop_m: 22 };
const TANK = { overflow_m: 11, tankTop_m: 10, bulkheadDeck_m: 18, chainPipeTop_m: 9 };

// The rule, its table and the cell that it limits; then the row, the ship, the limit and the statuses around it.
describe.each([
  [
    'floor-spacing',
    'foreBottom',
    'floorSpacing_m',
    [
      [TRANSVERSE, {}, 0.7, MAXIMUM],
      [LONGITUDINAL, {}, 2.8, REVIEW_ABOVE],
      [LONGITUDINAL, ORIGINAL, 2.8, MAXIMUM],
      [{ framing: 'longitudinal', frameSpacing_m: 0.9 }, {}, 3.5, MAXIMUM],
    ],
  ],
  [
    'girder-spacing',
    'foreBottom',
    'girderSpacing_m',
    [
      [TRANSVERSE, {}, 2.5, REVIEW_ABOVE],
      [LONGITUDINAL, ORIGINAL, 3.5, MAXIMUM],
      [{ framing: 'longitudinal' }, {}, 3.5, MAXIMUM],
    ],
  ],
  [
    'hold-coating',
    'holdCoatings',
    'coatedDownTo_m',
    [
      [{ skin: 'single', frameBracketEnd_m: 6.1 }, {}, 5.8, MAXIMUM],
      [{ skin: 'double', hopperTop_m: 5.1 }, {}, 4.8, MAXIMUM],
    ],
  ],
  [
    'rudder-bending',
    'rudders',
    'bending_MPa',
    [
      [{}, {}, 75, MAXIMUM],
      [{}, ORIGINAL, 90, MAXIMUM],
    ],
  ],
  [
    'rudder-shear',
    'rudders',
    'bending_MPa',
    [
      [{ shear_MPa: 0 }, {}, 100, MAXIMUM],
      [{ shear_MPa: 0 }, ORIGINAL, 120, MAXIMUM],
    ],
  ],
  [
    'rudder-torsion',
    'rudders',
    'bending_MPa',
    [
      [{ torsion_MPa: 0 }, {}, 100, MAXIMUM],
      [{ torsion_MPa: 0 }, ORIGINAL, 100, MAXIMUM],
    ],
  ],
  ['shell-weld', 'shellJoints', 'rootFace_mm', [[{ weld: 'deep-penetration', thickness_mm: 18 }, {}, 6, MAXIMUM]]],
  [
    'ballast-hold-test',
    'tankTests',
    'testLevel_m',
    [
      [HOLD, {}, 21, MINIMUM],
      [HOLD, ORIGINAL, 22.9, MINIMUM],
      [{ ...HOLD, overflow_m: 24 }, {}, 24, MINIMUM],
    ],
  ],
  [
    'tank-test',
    'tankTests',
    'testLevel_m',
    [
      [{ ...TANK, kind: 'double-bottom' }, {}, 18, REVIEW_BELOW],
      [{ ...TANK, kind: 'double-side' }, {}, 18, REVIEW_BELOW],
      [{ ...TANK, kind: 'deep' }, {}, 12.4, REVIEW_BELOW],
      [{ ...TANK, kind: 'peak', overflow_m: 13 }, {}, 13, REVIEW_BELOW],
      [{ ...TANK, kind: 'cargo-oil', reliefSetting_kPa: 29.43 }, {}, 13, REVIEW_BELOW],
      [{ ...TANK, kind: 'independent', overflow_m: 10.5 }, {}, 10.9, REVIEW_BELOW],
      [{ ...TANK, kind: 'chain-locker' }, {}, 9, REVIEW_BELOW],
    ],
  ],
])('%s', (rule, table, column, limits) => {
  const finding = findingOf(rule, table, {}, WITH_CALCULATION);

  it.each(limits)('with %j %j is, around %d: %s', (row, ship, limit, statuses) => {
    expect(around(limit, (value) => finding({ ...row, [column]: value }, ship))).toBe(statuses);
    expect(finding(row, ship).missing).toEqual([`${table}.${column}`]);
  });
});

describe('the bilge plating', () => {
  const bilge = findingOf('bilge-extent', 'bilgeSections', BILGE);

  it('reaches the end of the curvature, or outside the cylindrical part 0.2 D if that is lower', () => {
    expect(around(6, (z) => bilge({ cylindrical: true, platingTop_m: z }))).toBe(MINIMUM);
    expect(around(5, (z) => bilge({ platingTop_m: z }, { depth_m: 20 }))).toBe(MINIMUM);
    expect(bilge({}, { depth_m: 30 })).toMatchObject({ status: 'info', required: 6 });
    expect(bilge().missing).toEqual(['ship.depth_m']);
    expect(bilge({}, ORIGINAL)).toBeUndefined();
  });
});

describe('the share of the shear force', () => {
  const share = findingOf('shear-share', 'shearSections', { skin: 'double' });

  it('needs the thicknesses only of a double side', () => {
    expect(share({ skin: 'single' }).values).toEqual({ delta_side: 0.5 });
    expect(share({ sideMeanThickness_mm: 20, innerMeanThickness_mm: 10 }).values).toEqual({
      delta_side: expect.closeTo(0.3),
      delta_inner: expect.closeTo(0.2),
    });
    expect(share().missing).toHaveLength(2);
  });
});

describe('a butt joint', () => {
  const butt = findingOf('butt-taper', 'buttJoints');

  // In binary, the first difference is a little over 4 and the second a little under.
  it.each([
    [12.3, 8.3],
    [12.4, 16.4],
  ])('of %d and %d mm needs a taper only originally', (thicknessA_mm, thicknessB_mm) => {
    expect(butt({ thicknessA_mm, thicknessB_mm })).toMatchObject({ status: 'pass', required: 0 });
    expect(butt({ thicknessA_mm, thicknessB_mm }, ORIGINAL)).toMatchObject({ status: 'fail', required: 12 });
  });

  it('is tapered over three times the difference', () => {
    expect(around(12.3, (l) => butt({ thicknessA_mm: 10, thicknessB_mm: 14.1, taperLength_mm: l }))).toBe(MINIMUM);
    expect(butt().missing).toEqual(['buttJoints.thicknessA_mm', 'buttJoints.thicknessB_mm']);
  });
});

describe('a shell joint', () => {
  const joint = findingOf('shell-weld', 'shellJoints', { weld: 'deep-penetration' });

  it('may have deep penetration only above 12 mm', () => {
    expect(around(12, (t) => joint({ thickness_mm: t, rootFace_mm: 2 }))).toBe('fail fail pass');
    expect(joint().missing).toEqual(['shellJoints.thickness_mm', 'shellJoints.rootFace_mm']);
  });

  it('needs no dimensions where the kind of weld decides', () => {
    expect(joint({ weld: 'full-penetration' }, ORIGINAL).status).toBe('pass');
    expect(joint({ weld: 'fillet' }).status).toBe('fail');
    expect(joint({}, ORIGINAL).status).toBe('fail');
  });
});
