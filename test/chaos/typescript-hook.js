// Lets plain Node import what the tests share, which is TypeScript.
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { transformFile } from '@swc/core';

export function resolve(specifier, context, next) {
  const source = specifier.startsWith('.') && new URL(specifier.replace(/\.js$/, '.ts'), context.parentURL);
  return next(source && !source.href.includes('/node_modules/') && existsSync(source) ? source.href : specifier);
}

export async function load(url, context, next) {
  if (!url.endsWith('.ts')) return next(url);
  const jsc = { target: 'es2023', parser: { syntax: 'typescript' } };
  return { format: 'module', shortCircuit: true, source: (await transformFile(fileURLToPath(url), { jsc })).code };
}
