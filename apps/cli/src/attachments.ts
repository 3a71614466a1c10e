import { readdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { DesignPackage } from '#design-package';
import type { PackageFile } from '#design-package/formats/index';
import { readInput } from './files.js';
import { printable } from './terminal.js';

/** The files that a package's documents name. Only its folder's listing is searched, so no name can lead elsewhere. */
export async function attachmentsBeside(path: string, { documents = [] }: DesignPackage): Promise<PackageFile[]> {
  const folder = dirname(path);
  const beside = (await readdir(folder)).filter((entry) => !entry.startsWith('.'));
  const attachments: PackageFile[] = [];
  for (const name of new Set(documents.flatMap(({ file }) => file?.normalize() ?? []))) {
    const entry = beside.find((it) => it.normalize() === name);
    if (entry) attachments.push({ name, bytes: (await readInput(join(folder, entry))).bytes });
    console.error(
      printable(entry ? `Attaching ${name}` : `The documents name ${name}, which is not beside the package.`),
    );
  }
  return attachments;
}
