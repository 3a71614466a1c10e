import { execFileSync } from 'node:child_process';
import { pathOf } from './prerequisites.js';

export function textOf(pdf) {
  return execFileSync(pathOf('poppler', 'pdftotext'), ['-', '-'], { input: pdf, encoding: 'utf8', maxBuffer: 2 ** 28 });
}
