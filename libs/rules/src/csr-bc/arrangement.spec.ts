import { around, findingOf, MINIMUM, ORIGINAL } from '../../../../test/support/bulk-carrier.js';

describe('the collision bulkhead', () => {
  const forward = findingOf('collision-bulkhead-min', 'arrangement');
  const aft = findingOf('collision-bulkhead-max', 'arrangement');

  it.each([
    [160, 0, 8],
    [280, 0, 10],
    [160, 2, 7],
    [160, 8, 5.6],
    [220, 8, 7],
  ])('of a %d m ship with a %d m bulb is at least %d m aft', (freeboardLength_m, bulbExtension_m, limit) => {
    const at = (x) => forward({ collisionBulkheadDistance_m: x, bulbExtension_m }, { freeboardLength_m })?.status;
    expect([at(limit - 0.01), at(limit), at(limit + 0.01)].join(' ')).toBe(MINIMUM);
  });

  it.each([
    [{ freeboardLength_m: 200 }, 16],
    [{ freeboardLength_m: 90 }, 7.5],
    [{ freeboardLength_m: 90, ...ORIGINAL }, 7.2],
  ])('of %j is for review beyond %d m', (ship, limit) => {
    expect(around(limit, (x) => aft({ collisionBulkheadDistance_m: x }, ship))).toBe('pass pass review');
  });

  it('has its limit restated from the perpendicular where there is a bulb', () => {
    const { message } = forward({ collisionBulkheadDistance_m: 6, bulbExtension_m: 2 }, { freeboardLength_m: 160 });
    expect(message).toContain('7 m aft of the forward perpendicular');
  });
});

describe('the double bottom', () => {
  const height = findingOf('double-bottom', 'arrangement');

  it.each([
    [{ breadth_m: 32 }, 1600],
    [{ breadth_m: 45 }, 2000],
    [{ breadth_m: 14 }, 760],
    [{ breadth_m: 14, ...ORIGINAL }, 700],
  ])('of %j is at least %d mm high', (ship, limit) => {
    expect(around(limit, (h) => height({ doubleBottomHeight_mm: h }, ship))).toBe(MINIMUM);
  });
});

describe('the bow height', () => {
  const hull = { freeboardBlockCoefficient: 0.8, forwardWaterplaneCoefficient: 0.9 };
  const bow = findingOf('bow-height', 'arrangement', hull);

  // 6250 × (1.1245 − 2.58 / T1)
  it.each([
    [{ leastDepth_m: 20 }, {}, 6080],
    [{ freeboardDepth_m: 18 }, ORIGINAL, 5974],
  ])('rests on %j', (depth, edition, limit) => {
    const ship = { freeboardLength_m: 200, ...edition };
    expect(around(limit, (h) => bow({ ...depth, bowHeight_mm: h }, ship))).toBe(MINIMUM);
  });
});

describe('the strengthened bottom forward', () => {
  const length = findingOf('bottom-forward-length', 'arrangement');
  const height = findingOf('bottom-forward-height', 'arrangement');

  it('is 0.2 V √L long', () => {
    expect(around(42, (l) => length({ strengthenedLength_m: l }, { speed_kn: 14 }))).toBe(MINIMUM);
  });

  it.each([
    [5, 0.25],
    [8, 0.3],
  ])('at a ballast draught of %d m is %d m high', (ballastDraught_m, limit) => {
    expect(around(limit, (h) => height({ strengthenedHeight_m: h }, { ballastDraught_m }))).toBe(MINIMUM);
  });
});

describe.each([
  ['collision-bulkhead-min', { collisionBulkheadDistance_m: 1 }, ['ship.freeboardLength_m']],
  ['collision-bulkhead-max', { collisionBulkheadDistance_m: 30 }, ['ship.freeboardLength_m']],
  ['double-bottom', { doubleBottomHeight_mm: 2500 }, ['ship.breadth_m']],
  ['bottom-forward-length', { strengthenedLength_m: 40 }, ['ship.speed_kn']],
  ['bottom-forward-height', { strengthenedHeight_m: 1 }, ['ship.ballastDraught_m']],
  [
    'bow-height',
    { bowHeight_mm: 6000, freeboardBlockCoefficient: 0.8 },
    ['ship.freeboardLength_m', 'arrangement.forwardWaterplaneCoefficient', 'arrangement.leastDepth_m'],
  ],
])('%s', (rule, cells, missing) => {
  const finding = findingOf(rule, 'arrangement');

  it('runs only when its value is given, and then names all that it lacks', () => {
    expect(finding({ freeboardDepth_m: 20 })).toBeUndefined();
    expect(finding(cells)).toMatchObject({ status: 'incomplete', missing });
  });
});
