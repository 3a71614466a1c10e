// Prints the totals in files from `jest --json`. Whatever did not pass has failed: a skip, a todo, a broken suite.
import { existsSync, readFileSync } from 'node:fs';

let passed = 0;
let failed = 0;

for (const file of process.argv.slice(2)) {
  if (!existsSync(file)) {
    console.error('Jest did not finish, which counts as one failure.');
    failed += 1;
    continue;
  }
  for (const suite of JSON.parse(readFileSync(file, 'utf8')).testResults) {
    const statuses = suite.assertionResults.map((test) => test.status);
    passed += statuses.filter((status) => status === 'passed').length;
    failed += statuses.filter((status) => status !== 'passed').length;
    if (suite.status === 'failed' && !statuses.includes('failed')) failed += 1;
  }
}

console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed === 0 && passed > 0 ? 0 : 1;
