// Writes docs/sample-report.pdf: the approval that the demo issues for vlgc-2027. Build first.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

const demo = spawn(process.execPath, [inProject('bin/keelmark.js'), 'serve', '--demo', '--port', '0'], {
  // The report prints its verification address, which should not be a port that was free for a moment.
  env: { ...process.env, KEELMARK_URL: 'https://review.example.org' },
  stdio: ['ignore', 'pipe', 'inherit'],
});
const ended = once(demo, 'exit');

async function issuedApproval() {
  for await (const line of createInterface({ input: demo.stdout })) {
    const path = /^An issued approval: (.+)$/.exec(line)?.[1];
    if (path) return path;
  }
  throw new Error('The demo ended before it issued an approval.');
}

try {
  copyFileSync(await issuedApproval(), inProject('docs/sample-report.pdf'));
  console.log('Wrote docs/sample-report.pdf');
} finally {
  demo.kill();
  await ended;
}
