import type { Reading } from '../problems.js';
import type { Schema } from '../schema.js';
import { storable } from '../validation/problem-log.js';
import { UnreadableFileError } from './unreadable-file-error.js';

export interface PackageFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Reads and validates a package. Whatever is wrong with the file comes back as located errors. */
export async function readPackage({ name, bytes }: PackageFile, schema: Schema): Promise<Reading> {
  try {
    if (isZip(bytes)) throw new UnreadableFileError('This is a workbook or a zip archive. Send the package as JSON.');
    const { readJson } = await import('./json.js');
    return readJson(name, bytes, schema);
  } catch (error) {
    if (!(error instanceof UnreadableFileError)) throw error;
    return {
      design: undefined,
      errors: [storable({ file: name, line: error.line, message: error.message })],
      warnings: [],
    };
  }
}

function isZip(bytes: Uint8Array): boolean {
  return [0x50, 0x4b, 0x03, 0x04].every((byte, offset) => bytes[offset] === byte);
}
