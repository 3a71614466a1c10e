import { gasCarrierFinding, outcome } from '../../../../test/support/gas-carrier.js';

const tablesOf = (tests, independentFoam = false) => ({
  insulations: [{ id: 'PU', independentFoam }],
  insulationTests: tests.map((test, index) => ({ id: `T${index}`, insulation: 'PU', passed: true, ...test })),
});

describe('the mandatory items', () => {
  const ALL = [
    ...[4, 7, 12, 14].map((item) => ({ item })),
    ...['bending', 'compression', 'tensile', 'shear'].map((strength) => ({ item: 8, strength })),
  ];
  const of = (...args) => gasCarrierFinding('nk-n.insulation-items', tablesOf(...args));

  it.each(ALL)('include %j, which must have passed', (item) => {
    expect(of(ALL.map((test) => (test === item ? { ...test, passed: false } : test))).status).toBe('fail');
  });

  it('include item 6 only for independent foam', () => {
    expect([of(ALL), of(ALL, true), of([...ALL, { item: 6 }], true)].map(outcome)).toEqual(['pass', 'fail', 'pass']);
  });

  it('are all named when they are lacking', () => {
    expect(of(ALL.slice(1, -1), true).message).toContain('item 4, 6, 8 (shear).');
    expect(of([]).status).toBe('fail');
  });

  it('cannot be told while a passed test of item 8 names no strength', () => {
    expect(outcome(of([{ item: 8 }]))).toEqual(['insulationTests.strength']);
    expect(outcome(of([...ALL, { item: 8 }]))).toEqual(['insulationTests.strength']);
    expect(outcome(of([...ALL, { item: 8, passed: false }]))).toBe('pass');
  });
});

describe('a test', () => {
  const of = (test, ship) => outcome(gasCarrierFinding('nk-n.insulation-test', tablesOf([test]), ship));

  it.each([
    [{ item: 7, standard: 'iso845:2006' }, 'pass'],
    [{ item: 7, standard: 'ＩＳＯ ８４５' }, 'pass'],
    [{ item: 7, standard: 'ISO 8450' }, 'review'],
    [{ item: 7, standard: 'ISO 84' }, 'review'],
    [{ item: 7, standard: 'ISO 2796' }, 'review'],
    [{ item: 7, passed: false }, 'fail'],
    [{ item: 7 }, ['insulationTests.standard']],
    [{ item: 8, strength: 'shear', standard: 'ISO 1922' }, 'pass'],
    [{ item: 8, strength: 'bending', standard: 'ISO 1922' }, 'review'],
    [{ item: 8 }, ['insulationTests.standard', 'insulationTests.strength']],
    [{ item: 10 }, 'review'],
    [{ item: 15, standard: '—' }, 'review'],
  ])('of %j gives %j', (test, expected) => {
    expect(of(test)).toEqual(expected);
  });

  it.each([
    ['2018-06-28', ['pass', 'review']],
    ['2018-06-29', ['review', 'pass']],
  ])('of item 6 to ASTM D 2856 and D 6226, contracted %s, gives %j', (contractDate, expected) => {
    const standards = ['ASTM D 2856', 'ASTM D 6226-21'];
    expect(standards.map((standard) => of({ item: 6, standard }, { contractDate }))).toEqual(expected);
  });
});
