import assert from 'node:assert/strict';
import { test } from 'node:test';
import { check } from 'keelmark';
import pack from './pack.js';

function findingOn(cells, contractDate = '2027-07-01') {
  const design = {
    format: 'keelmark/1',
    ship: { name: 'Example', type: 'other', hullRules: 'nk-part-c', contractDate, ruleLength_m: 96 },
    bulwarks: [{ id: 'B', material: 'A', staySpacing_m: 2, thickness_mm: 9, ...cells }],
  };
  return check(design, { packs: [pack] }).findings.find(({ rule }) => rule === 'example.bulwark-plate');
}

test('the limit rises on the day of the amendment', () => {
  assert.equal(findingOn({}, '2027-06-30').required, 8);
  assert.equal(findingOn({}, '2027-07-01').required, 9);
});

test('a plate fails just below the limit, and passes at and above it', () => {
  const statuses = [8.99, 9, 9.01].map((thickness_mm) => findingOn({ thickness_mm }).status);
  assert.deepEqual(statuses, ['fail', 'pass', 'pass']);
});

test('close stays never bring the limit under 6 mm', () => {
  assert.equal(findingOn({ staySpacing_m: 0.5 }).required, 6);
});

test('an empty cell is named, and does not pass', () => {
  const { status, missing } = findingOn({ staySpacing_m: null });
  assert.deepEqual([status, missing], ['incomplete', ['bulwarks.staySpacing_m']]);
});
