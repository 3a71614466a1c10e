import pack from '../../../examples/rule-pack/pack.js';
import { example } from '../../../test/support/examples.js';
import {
  atLeast,
  check,
  compare,
  explain,
  formula,
  InvalidPackageError,
  listAmendments,
  listRules,
  NotInLibraryError,
  RulePackError,
} from './index.js';

const packs = [pack];
const coaster = (ship = {}) => ({
  format: 'keelmark/1',
  ship: {
    name: 'Example',
    type: 'other',
    hullRules: 'nk-part-c',
    contractDate: '2027-03-01',
    ruleLength_m: 96,
    ...ship,
  },
  bulwarks: [
    { id: 'Close', material: 'A', staySpacing_m: 1, thickness_mm: 6 },
    { id: 'Thick', material: 'A', staySpacing_m: 2, thickness_mm: 10 },
    { id: 'Thin', material: 'A', staySpacing_m: 2, thickness_mm: 8 },
  ],
});

describe('compare', () => {
  it('gives the verdicts and limits that change, worst first, and what is newly asked', () => {
    const { changes, unchanged, original, amended } = compare(coaster(), 'example-2027', { packs });
    const limitChange = { by: 1, percent: 12.5, unit: 'mm' };
    expect(changes).toMatchObject([
      { subject: 'Thin', original: { status: 'pass' }, amended: { status: 'fail' }, limitChange },
      { subject: 'Thick', differs: ['required', 'message'], limitChange },
    ]);
    expect(unchanged).toBe(2);
    expect([original.notSubmitted, amended.notSubmitted]).toEqual([[], ['example.freeing-ports']]);
  });

  it.each([
    ['amended', 'added'],
    ['original', 'removed'],
  ])('has the findings of a rule that is only in the %s edition as %s', (onlyIn, change) => {
    const only = { ...pack, rules: [{ ...pack.rules[0], onlyIn }] };
    const { changes } = compare(coaster(), 'example-2027', { packs: [only] });
    expect(changes.map((it) => it.change)).toEqual([change, change, change]);
  });

  it.each([
    [{}, 'original', 'open'],
    [{ earlyApplication: ['example-2027'] }, 'amended', 'requested'],
    [{ contractDate: '2027-07-01', earlyApplication: ['example-2027'] }, 'amended', 'not-needed'],
  ])('with %j, the ship is %s and early application is %s', (ship, edition, earlyApplication) => {
    expect(compare(coaster(ship), 'example-2027', { packs })).toMatchObject({ current: { edition }, earlyApplication });
  });

  it('says when an amendment is for other ships, and cannot be applied early', () => {
    const comparison = compare(example('capesize-2011'), 'nk-n-2018-insulation');
    expect(comparison).toMatchObject({ concernsShip: false, earlyApplication: 'not-offered', changes: [] });
  });

  it('agrees with a check that asks for the amendment early', () => {
    const design = example('chemical-tanker-2026');
    const { original, amended, changes } = compare(design, 'nk-c-2025-2');
    const early = check({ ...design, ship: { ...design.ship, earlyApplication: ['nk-c-2025-2'] } });
    expect([original.summary, amended.summary]).toEqual([check(design).summary, early.summary]);
    expect(early.findings).toEqual(expect.arrayContaining(changes.flatMap((it) => it.amended ?? [])));
    expect(amended.notations).toContain('PS-FA-DLA(WW, 25)');
  });

  it('refuses an unknown amendment and an invalid package', () => {
    expect(() => compare(example('vlgc-2027'), 'nk-c')).toThrow(NotInLibraryError);
    expect(() => compare(coaster(), 'nk-c-2025-2')).toThrow(InvalidPackageError);
  });
});

describe('the catalogue', () => {
  it('shows the formula that an explanation shows', () => {
    const entry = listRules({ packs }).find(({ id }) => id === 'example.bulwark-plate');
    const { steps } = explain(coaster(), { rule: entry.id, subject: 'Thin' }, { packs });
    expect(entry.formulas.at(-1).cases[0].formula).toEqual(steps.at(-1).formula);
    expect(entry).toMatchObject({
      pack: { name: 'example-rules' },
      editions: ['original', 'amended'],
      verdict: [{ requirement: { text: 't ≥ t_req' }, status: 'pass', shortfall: 'fail' }],
      notes: [{ mark: 'I' }],
    });
    expect(entry.inputs).toContainEqual(expect.objectContaining({ column: 'bulwarks.staySpacing_m', unit: 'm' }));
  });

  it('joins the conditions of nested cases', () => {
    const limit = atLeast('t', 't_req');
    const verdict = { amended: { 's > 1': limit, otherwise: limit }, otherwise: limit };
    const entry = listRules({ packs: [{ ...pack, rules: [{ ...pack.rules[0], verdict }] }] }).at(-1);
    expect(entry.verdict.map(({ when }) => when?.text)).toEqual(['amended and s > 1', 'amended', undefined]);
  });

  it('lists each amendment with its dates and rules', () => {
    expect(listAmendments({ packs, lang: 'ja' }).at(-1)).toMatchObject({
      title: '規則例 2027 年改正',
      from: { contractDate: '2027-07-01' },
      rules: ['example.bulwark-plate', 'example.freeing-ports'],
    });
  });
});

describe('a faulty pack', () => {
  const withRule = (change) => ({ ...pack, rules: [{ ...pack.rules[0], ...change }] });

  it.each([
    [{ ...pack, version: undefined }, 'definePack({ name, version, rules })'],
    [{ ...pack, name: 'keelmark' }, 'also named keelmark'],
    [{ ...pack, amendments: [{ ...pack.amendments[0], from: { delivery: '2027-01-01' } }] }, 'may start only from'],
    [withRule({ id: 'nk-c.swash-plate' }), 'defined twice'],
    [withRule({ title: 'Bulwark' }), '{ en, ja }'],
    [withRule({ ships: undefined }), 'needs ships'],
    [withRule({ where: { ...pack.rules[0].where, C: formula('2 * Q') } }), 'there is no symbol Q'],
  ])('is refused with the cause (%#)', (faulty, cause) => {
    const attempt = () => check(coaster(), { packs: [faulty] });
    expect(attempt).toThrow(RulePackError);
    expect(attempt).toThrow(cause);
  });
});
