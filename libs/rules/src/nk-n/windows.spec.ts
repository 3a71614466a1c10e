import { gasCarrierFinding, outcome } from '../../../../test/support/gas-carrier.js';

const of = (rule, row, ship) => outcome(gasCarrierFinding(rule, { windows: [{ id: 'W', ...row }] }, ship));

it.each([
  ['window', 'cargo-facing', 'A-60', false, 'pass'],
  ['window', 'side-near-cargo', 'A-30', false, 'fail'],
  ['window', 'cargo-facing', 'none', true, 'fail'],
  ['window', 'wheelhouse', 'A-0', false, 'pass'],
  ['window', 'wheelhouse', 'none', false, 'fail'],
  ['window', 'wheelhouse', 'none', true, 'review'],
  ['window', 'wheelhouse', undefined, true, ['windows.fireClass']],
  ['sidescuttle', 'wheelhouse', 'A-0', true, 'fail'],
  ['window', 'elsewhere', 'none', false, undefined],
])('fire class: a %s, %s, of class %s, early MSC.411 %s gives %j', (kind, zone, fireClass, msc411Early, expected) => {
  expect(of('nk-n.window-fire-class', { kind, zone, fireClass }, { msc411Early })).toEqual(expected);
});

it.each([
  ['shell', true, 'pass'],
  ['first-tier', false, 'fail'],
  ['higher', undefined, 'pass'],
  ['shell', undefined, ['windows.fixed']],
  [undefined, true, ['windows.level']],
])('a sidescuttle at level %s, fixed %s, gives %j', (level, fixed, expected) => {
  expect(of('nk-n.sidescuttle-fixed', { kind: 'sidescuttle', zone: 'elsewhere', level, fixed })).toEqual(expected);
});
