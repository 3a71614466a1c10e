// Writes the reference pages and the JSON Schema from the built code.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generatedDocs } from '#keelmark/docs/index';
import { ROOT } from './run.js';

for (const [path, text] of Object.entries(generatedDocs())) {
  writeFileSync(join(ROOT, path), text);
  console.log(`Wrote ${path}`);
}
