import { fileURLToPath } from 'node:url';
import { makeReady } from './make-ready.js';

await makeReady();

// The service runs in this very process, so signals and its exit code need no relaying.
const keelmark = new URL('../bin/keelmark.js', import.meta.url);
process.argv.splice(1, 1, fileURLToPath(keelmark), 'serve');
await import(keelmark.href);
