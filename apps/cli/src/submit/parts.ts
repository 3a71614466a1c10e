import { readdir } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { readPackage } from '#design-package/formats/index';
import { CommandError } from '../exit.js';
import { readInput, sizeOfInput } from '../files.js';
import { openLibrary, type PackFlags } from '../rule-packs.js';
import { printable } from '../terminal.js';
import type { Part } from './multipart.js';

/** The package, the files given with --attach, and those beside the package that its documents name. */
export async function partsOf(path: string, flags: PackFlags & { attach?: string[] }): Promise<Part[]> {
  const design = await partOf('package', path);
  const attachments = new Map<string, Part>();
  for (const given of new Set(flags.attach?.map((it) => resolve(it)))) {
    const part = await partOf('attachments', given);
    if (attachments.has(part.name)) throw new CommandError(`two attachments are named ${part.name}. Rename one.`);
    attachments.set(part.name, part);
  }

  // Looked up in the folder's listing, so that a package from elsewhere cannot send off a hidden file or ../another.
  const folder = dirname(path);
  const beside = (await readdir(folder)).filter((entry) => !entry.startsWith('.'));
  for (const name of await documentFiles(path, flags)) {
    if (attachments.has(name)) continue;
    const entry = beside.find((it) => it.normalize() === name);
    if (entry) attachments.set(name, await partOf('attachments', join(folder, entry)));
    else console.error(printable(`The documents name ${name}, which is not beside the package. --attach adds a file.`));
  }
  for (const name of attachments.keys()) console.error(printable(`Attaching ${name}`));
  return [design, ...attachments.values()];
}

async function partOf(field: Part['field'], path: string): Promise<Part> {
  return { field, path, name: basename(path).normalize(), size: await sizeOfInput(path) };
}

async function documentFiles(path: string, flags: PackFlags): Promise<Set<string>> {
  const { design } = await readPackage(await readInput(path), (await openLibrary(flags)).schema);
  // It is sent all the same: the service may have rule packs that this machine lacks.
  if (!design) console.error('The package is not valid here, so the files of its documents were not looked for.');
  return new Set(design?.documents?.flatMap(({ file }) => file?.normalize() ?? []));
}
