import { join } from 'node:path';
import { launch, ROOT } from '../support/command.js';

it('loses and duplicates nothing in a short run of seeded faults', async () => {
  const { code, stdout, stderr } = await launch(
    ['--seed', '1', '--seconds', '15'],
    {},
    join(ROOT, 'test/chaos/main.js'),
  ).exited;
  expect(`${stderr}${stdout}`).toMatch(
    /submissions [1-9]\d*\napprovals \d+\nfaults [1-9].*\nlost 0\nduplicated 0\nbroken 0\n$/,
  );
  expect(code).toBe(0);
}, 480_000);
