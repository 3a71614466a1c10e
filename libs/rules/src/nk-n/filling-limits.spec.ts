import { gasCarrierFinding, outcome } from '../../../../test/support/gas-carrier.js';

// α₁ = 0.3, α₂ = 0.4 and α₃ = 0.2, so α_t = 0.8.
const ROW = {
  id: 'F',
  tank: 'T',
  fillingLimit_pct: 99,
  maxFilling_pct: 99.8,
  fillingHeight_m: 20,
  volume_m3: 20000,
  volumePerMetre_m2: 1000,
  levelTolerance_pct: 0.3,
  temperatureTolerance_K: 2,
  expansion_pctK: 0.2,
  densityAtSet_tm3: 0.501,
  densityAtOverpressure_tm3: 0.5,
  funnelDiameter_mm: 500,
  inletClearance_mm: 200,
  calculation: 'DOC',
};
const of = (rule, row, ship) => gasCarrierFinding(`nk-n.${rule}`, { fillingLimits: [{ ...ROW, ...row }] }, ship);

it.each([
  ['filling-limit', { fillingLimit_pct: 97.99, calculation: undefined }, 'pass'],
  ['filling-limit', { fillingLimit_pct: 98, maxFilling_pct: undefined }, 'pass'],
  ['filling-limit', { fillingLimit_pct: 98.01 }, 'review'],
  ['filling-limit', { fillingLimit_pct: 99 }, 'review'],
  ['filling-limit', { fillingLimit_pct: 99.01 }, 'fail'],
  ['filling-limit', { fillingLimit_pct: 99.9, calculation: undefined }, ['fillingLimits.calculation']],
  [
    'filling-limit',
    { expansion_pctK: undefined },
    ['fillingLimits.criticalTemperature_K', 'fillingLimits.loadingTemperature_K'],
  ],
  ['relief-inlet', { inletClearance_mm: 199.9 }, 'fail'],
  ['relief-inlet', { inletClearance_mm: 200 }, 'pass'],
  ['relief-inlet', { inletClearance_mm: 200.1 }, 'pass'],
  ['relief-inlet', { funnelDiameter_mm: undefined }, ['fillingLimits.funnelDiameter_mm']],
  ['relief-inlet', { fillingLimit_pct: 98 }, undefined],
])('%s on %j gives %j', (rule, row, expected) => {
  expect(outcome(of(rule, row))).toEqual(expected);
});

it('adds up the allowances, and says what would pass', () => {
  const { values, message } = of('filling-limit', { fillingLimit_pct: 99.2 });
  expect(values.alpha_t).toBeCloseTo(0.8, 9);
  expect(message).toMatch(/so 99(\.0+)? % would do/);
});

it('never allows more than 99.5 %', () => {
  const exact = { maxFilling_pct: 100, levelTolerance_pct: 0, temperatureTolerance_K: 0 };
  expect(of('filling-limit', { ...exact, fillingLimit_pct: 99.5 })).toMatchObject({ status: 'review', required: 99.5 });
  expect(of('filling-limit', { ...exact, fillingLimit_pct: 99.51 }).status).toBe('fail');
});

it.each([
  ['2018-06-28', ['review', undefined]],
  ['2018-06-29', ['fail', 'pass']],
  [undefined, [['ship.surveyApplicationDate'], ['ship.surveyApplicationDate']]],
])(
  'a survey applied for on %s gives %j above 98 per cent, and changes nothing below',
  (surveyApplicationDate, expected) => {
    const ship = { contractDate: '2018-01-01', surveyApplicationDate };
    const findings = ['filling-limit', 'relief-inlet'].map((rule) => of(rule, { fillingLimit_pct: 99.6 }, ship));
    expect(findings.map(outcome)).toEqual(expected);
    expect(of('filling-limit', { fillingLimit_pct: 98 }, ship).status).toBe('pass');
  },
);
