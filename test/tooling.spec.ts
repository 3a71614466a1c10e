import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { isBuilt, isInstalled, stampBuild } from '../scripts/freshness.js';
import { objection } from '../scripts/import-direction.js';

let root: string;
beforeEach(() => {
  root = fs.mkdtempSync(join(tmpdir(), 'keelmark-tooling-'));
});
afterEach(() => fs.rmSync(root, { recursive: true }));

function write(path: string, content: unknown = '') {
  fs.mkdirSync(dirname(join(root, path)), { recursive: true });
  fs.writeFileSync(join(root, path), JSON.stringify(content));
}

describe('a build', () => {
  it.each([
    ['a source changes', () => write('libs/a/src/a.ts', 'new'), false],
    ['a source is removed', () => fs.rmSync(join(root, 'libs/a/src/a.ts')), false],
    ['an output is removed', () => fs.rmSync(join(root, 'dist/a.js')), false],
    ['a stray output appears', () => write('dist/b.js'), false],
    ['a test changes', () => write('libs/a/src/a.spec.ts'), true],
  ])('is judged again when %s', (_, change, stillBuilt) => {
    write('libs/a/src/a.ts');
    write('dist/a.js');
    stampBuild(root);
    expect(isBuilt(root)).toBe(true);
    change();
    expect(isBuilt(root)).toBe(stillBuilt);
  });
});

describe('an installation', () => {
  it('must match the lock file, but for optional packages', () => {
    const lock = (version: string) => ({ 'node_modules/a': { version } });
    write('package-lock.json', { packages: { '': {}, ...lock('2'), 'node_modules/mac': { optional: true } } });
    write('node_modules/a/package.json');
    expect(isInstalled(root)).toBe(false);
    write('node_modules/.package-lock.json', { packages: lock('1') });
    expect(isInstalled(root)).toBe(false);
    write('node_modules/.package-lock.json', { packages: lock('2') });
    expect(isInstalled(root)).toBe(true);
  });

  it('is left alone when it is a link', () => {
    fs.symlinkSync('elsewhere', join(root, 'node_modules'));
    expect(isInstalled(root)).toBe(true);
  });
});

describe("CI's count", () => {
  it.each([
    ['passed', ['passed', 'passed'], '2 passed, 0 failed', 0],
    ['focused', ['passed', 'pending', 'todo'], '1 passed, 2 failed', 1],
    ['failed', ['passed', 'failed'], '1 passed, 1 failed', 1],
    ['failed', [], '0 passed, 1 failed', 1],
  ])('of a %s suite with tests %j is "%s"', (status, tests, line, exit) => {
    write('jest.json', { testResults: [{ status, assertionResults: tests.map((status) => ({ status })) }] });
    const count = spawnSync(process.execPath, ['.ci/count-tests.js', join(root, 'jest.json')], { encoding: 'utf8' });
    expect([count.stdout.trim(), count.status]).toEqual([line, exit]);
  });
});

describe('the direction of imports', () => {
  it.each([
    ['libs/review/src/a.ts', '../../../apps/api/src/main.js'],
    ['libs/review/src/a.ts', '../../jobs/src/index.js'],
    ['apps/api/src/a.ts', '../../../libs/jobs/src/index.js'],
    ['libs/rule-engine/src/a.ts', '#rules'],
    ['libs/database/src/a.ts', '#design-package/text'],
    ['libs/report/src/a.ts', '#settings'],
    ['libs/rules/src/a.ts', 'node:fs'],
    ['libs/rules/src/a.ts', 'fs'],
    ['libs/keelmark/src/node/a.ts', '@nestjs/common'],
  ])('forbids %s to import %s', (file, specifier) => {
    expect(objection(file, specifier)).toEqual(expect.any(String));
  });

  it.each([
    ['libs/rules/src/nk/a.ts', '../b.js', false],
    ['libs/rules/src/a.ts', '#design-package/text', false],
    ['libs/rules/src/a.spec.ts', 'node:fs', false],
    ['libs/keelmark/src/node/a.ts', 'node:fs', false],
    ['libs/database/src/a.ts', '#rule-engine', true],
    ['libs/database/src/a.ts', '../../../migrations/index.js', false],
    ['libs/jobs/src/a.spec.ts', '../../../test/support/redis.js', false],
  ])('lets %s import %s', (file, specifier, typesOnly) => {
    expect(objection(file, specifier, typesOnly)).toBeUndefined();
  });
});
