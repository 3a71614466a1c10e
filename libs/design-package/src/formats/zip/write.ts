import { zipSync } from 'fflate';
import type { Row, Schema } from '../../schema.js';
import { writeCsv } from '../csv/write.js';
import type { PackageFile } from '../index.js';

/** A zip of these files. Its dates are fixed, so the same files give the same bytes in any time zone. */
export function writeArchive(files: readonly PackageFile[]): Uint8Array {
  return zipSync(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes])), { mtime: new Date(2000, 0, 1) });
}

/** A CSV file for each table of a package, which may be a draft, with the attachments in a folder beside them. */
export function writeZip(design: object, schema: Schema, attachments: readonly PackageFile[] = []): Uint8Array {
  const tables = (Object.entries(design) as [string, Row | readonly Row[] | undefined][]).flatMap(([name, rows]) => {
    const table = Object.hasOwn(schema, name) ? schema[name] : undefined;
    return table && rows ? { name: `${name}.csv`, bytes: writeCsv([rows].flat(), table) } : [];
  });
  return writeArchive([...tables, ...attachments.map(({ name, bytes }) => ({ name: `attachments/${name}`, bytes }))]);
}
