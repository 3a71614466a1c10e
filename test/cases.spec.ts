import { check } from '#keelmark';
import { MISSING, PUBLISHED, WHOLE } from './support/cases.js';

const keyOf = ({ rule, subject }) => `${rule} on ${subject}`;

/** Where `got` departs from the fields that `wanted` has. */
function differences(wanted, got, tolerance, path) {
  if (typeof wanted === 'object' && wanted !== null)
    return Object.keys(wanted).flatMap((key) => differences(wanted[key], got?.[key], tolerance, `${path} ${key}`));
  const close = typeof wanted === 'number' && Math.abs(got - wanted) <= tolerance * Math.abs(wanted) + 1e-12;
  return close || got === wanted ? [] : [`${path}: ${got}, not ${wanted}`];
}

function mismatches(expected, findings, tolerance) {
  const found = new Map(findings.map((finding) => [keyOf(finding), finding]));
  return expected.flatMap((wanted) =>
    found.has(keyOf(wanted))
      ? differences(wanted, found.get(keyOf(wanted)), tolerance, keyOf(wanted))
      : [`${keyOf(wanted)}: no finding`],
  );
}

it.each(WHOLE)('gives $name its findings and no others', ({ package: design, expected }) => {
  const { findings, unchecked } = check(design);
  expect(mismatches(expected.findings, findings, 1e-6)).toEqual([]);
  expect(findings.map(keyOf).sort()).toEqual(expected.findings.map(keyOf).sort());
  const rows = (list) => list.map(({ table, subject }) => `${table} ${subject}`).sort();
  expect(rows(unchecked)).toEqual(rows(expected.unchecked));
});

it.each(PUBLISHED)('matches the figures published in $source', ({ package: design, expected, tolerance }) => {
  expect(mismatches(expected, check(design).findings, tolerance)).toEqual([]);
});

it.each(MISSING)('is incomplete where $name has an empty cell', ({ package: design, incomplete }) => {
  const expected = incomplete.map(([rule, subject]) => ({ rule, subject, status: 'incomplete', error: undefined }));
  expect(mismatches(expected, check(design).findings, 0)).toEqual([]);
});
