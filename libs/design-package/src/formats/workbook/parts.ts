import { unzipSync } from 'fflate';
import type { PackageFile } from '../index.js';
import { inMegabytes, LIMITS } from '../limits.js';
import { UnreadableFileError } from '../unreadable-file-error.js';
import { damaged, XmlPart, type XmlVisitor } from './xml.js';

export interface Relation {
  readonly id: string;
  /** The last word of its address, which the strict and transitional forms share. */
  readonly type: string;
  readonly path: string;
}

const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];
const ENCRYPTED = 'EncryptedPackage'.split('').join('\0');

/** The XML files inside a workbook. Their names are matched in any letter case. */
export class Parts {
  private readonly names = new Map<string, string>();
  private readonly bytes: Uint8Array;

  constructor({ bytes }: PackageFile) {
    if (COMPOUND_FILE.every((byte, offset) => bytes[offset] === byte)) {
      throw new UnreadableFileError(
        new TextDecoder('utf-8').decode(bytes).includes(ENCRYPTED)
          ? 'The workbook is protected by a password. Save a copy without one.'
          : 'This is an old .xls workbook, or another Office file. Save it as an Excel Workbook (.xlsx).',
      );
    }
    this.bytes = bytes;
    let size = 0;
    this.unzip(({ name, originalSize }) => {
      this.names.set(keyOf(name), name);
      if ((size += originalSize) <= LIMITS.expandedBytes) return false;
      throw new UnreadableFileError(
        `The workbook expands to more than the limit of ${inMegabytes(LIMITS.expandedBytes)}.`,
      );
    });
  }

  get count(): number {
    return this.names.size;
  }

  has(path: string): boolean {
    return this.names.has(keyOf(path));
  }

  async visit(path: string, visitor: XmlVisitor): Promise<void> {
    const wanted = this.names.get(keyOf(path)) ?? '';
    const bytes = await Promise.resolve(this.unzip(({ name }) => name === wanted)[wanted]);
    if (!bytes) throw damaged(`${path} is missing`);
    const part = new XmlPart(path, visitor);
    part.write(bytes);
    part.end();
  }

  /** The parts that one part, or with no path the file itself, points to. */
  async relationsOf(path: string): Promise<Relation[]> {
    const folder = path.slice(0, path.lastIndexOf('/') + 1);
    const list = `${folder}_rels/${path.slice(folder.length)}.rels`;
    const relations: Relation[] = [];
    if (!this.has(list)) return relations;
    await this.visit(list, {
      open(name, { Id: id = '', Type: type = '', Target: target = '' }) {
        if (name !== 'Relationship') return;
        const relation = { id, type: type.slice(type.lastIndexOf('/') + 1), path: resolve(folder, target) };
        if (relations.push(relation) > LIMITS.zipEntries) throw damaged(`${list} names too many parts`);
      },
    });
    return relations;
  }

  private unzip(filter: (entry: { name: string; originalSize: number }) => boolean): Record<string, Uint8Array> {
    try {
      return unzipSync(this.bytes, { filter });
    } catch (error) {
      throw error instanceof UnreadableFileError ? error : damaged('it is cut short, or is no zip archive');
    }
  }
}

function keyOf(path: string): string {
  return resolve('', path).toLowerCase();
}

function resolve(folder: string, target: string): string {
  const steps: string[] = [];
  for (const step of (/^[/\\]/.test(target) ? target : folder + target).split(/[/\\]/)) {
    if (step === '..') steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  }
  return steps.join('/');
}
