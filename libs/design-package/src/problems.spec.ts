import { describeProblem, InvalidPackageError } from './problems.js';

test.each([
  [
    { file: 'a.json', line: 9, sheet: 'plates', row: 2, id: 'P', column: 'role' },
    'a.json:9: plates, row 2 (P), role: Bad.',
  ],
  [
    { file: 'a.xlsx', sheet: 'Plates', row: 7, column: 'role', cell: 'C7' },
    'a.xlsx: Plates, row 7, role, cell C7: Bad.',
  ],
  [{ line: 3 }, 'line 3: Bad.'],
  [{ sheet: 'a\r\n\u001bb' }, 'a b: Bad.'],
  [{}, 'Bad.'],
])('describes %j in one line', (place, line) => {
  expect(describeProblem({ ...place, message: 'Bad.' })).toBe(line);
});

test('InvalidPackageError carries its problems', () => {
  const errors = [{ sheet: 'ship', message: 'Bad.' }];
  expect(new InvalidPackageError(errors)).toMatchObject({
    errors,
    warnings: [],
    message: expect.stringContaining('ship: Bad.'),
  });
});
