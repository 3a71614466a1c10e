import { around, findingOf, MINIMUM, ORIGINAL } from '../../../../test/support/bulk-carrier.js';

const panel = findingOf('lateral-buckling', 'bucklingPanels', {
  direction: 'longitudinal',
  material: 'A',
  profile: 'FB 200x12',
  plateThickness_mm: 14,
  corrosionAddition_mm: 2,
  effectiveWidth_mm: 600,
  length_mm: 2400,
  breadth_mm: 800,
  sigmaX_MPa: 100,
  sigmaY_MPa: 0,
  tau_MPa: 0,
  pressure_kPa: 0,
  safetyFactor: 1,
});
const WEAK = { profile: 'FB 40x6', plateThickness_mm: 30, effectiveWidth_mm: 300, sigmaX_MPa: 0 };

describe('lateral buckling', () => {
  it('limits the stress to the yield stress over the safety factor', () => {
    const { actual } = panel();
    expect(around(Number(actual.toPrecision(4)), (limit) => panel({ safetyFactor: 235 / limit }))).toBe(MINIMUM);
  });

  it('fails a stiffener below the least inertia, even unloaded', () => {
    expect(panel(WEAK)).toMatchObject({ status: 'fail', message: expect.stringContaining('146.3 cm⁴') });
  });

  it('fails where the lateral load exceeds the elastic support', () => {
    expect(panel({ profile: 'FB 60x8', sigmaY_MPa: 150 })).toMatchObject({
      status: 'fail',
      message: expect.stringContaining('buckles outright'),
    });
  });

  it('names what is missing before it fails outright', () => {
    const cells = { ...WEAK, safetyFactor: undefined, tau_MPa: undefined, pressure_kPa: 50 };
    expect(panel(cells).missing).toEqual(['safetyFactor', 'tau_MPa', 'pressureSide'].map((c) => `bucklingPanels.${c}`));
    expect(panel({ effectiveWidth_mm: undefined }).missing).toEqual(['bucklingPanels.effectiveWidth_mm']);
  });

  it('ignores the side where there is no pressure', () => {
    expect(panel({ pressureSide: 'plate' })).toEqual(panel());
  });

  it('changed with the amendment only for a sniped stiffener', () => {
    expect(panel({}, ORIGINAL)).toEqual(panel());
    expect(panel({ sniped: true }, ORIGINAL).actual).toBeGreaterThan(panel({ sniped: true }).actual);
  });
});
