import { readdir, readFile } from 'node:fs/promises';

const FOLDER = new URL('examples/', import.meta.resolve('keelmark/package.json'));

export async function exampleNames(): Promise<string[]> {
  return (await readdir(FOLDER)).flatMap((file) => /^(.+)\.json$/.exec(file)?.[1] ?? []).sort();
}

export function readExample(name: string): Promise<Buffer> {
  return readFile(new URL(`${name}.json`, FOLDER));
}
