import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathOf } from './prerequisites.js';

export function saved(folder, bytes) {
  const path = join(folder, `${randomUUID()}.pdf`);
  writeFileSync(path, bytes);
  return path;
}

/** What one of poppler's programs prints. */
export function poppler(program, ...args) {
  return spawnSync(pathOf('poppler', program), args, { encoding: 'utf8' }).stdout;
}
