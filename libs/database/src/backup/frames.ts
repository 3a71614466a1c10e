import { createHash } from 'node:crypto';
import type { FileHandle } from 'node:fs/promises';
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import { BackupError } from './errors.js';

const MAGIC = 'KEELMARK BACKUP ';
const FORMAT = 1;
const HEADER = Buffer.from(`${MAGIC}${FORMAT}\n`);
const LENGTH_BYTES = 4;
const CHECKSUM_BYTES = 32;
const CONTENT_BYTES = 1024 * 1024;
/** What cannot be compressed grows a little. */
const MOST_PAYLOAD_BYTES = 2 * CONTENT_BYTES;

const pack = promisify(gzip);
const unpack = promisify(gunzip);

export type Section = AsyncIterable<Buffer> | Iterable<Buffer>;

/** Each checksum covers the one before, so no frame can be lost, repeated or moved. */
function checksumOf(previous: Buffer, payload: Buffer): Buffer {
  return createHash('sha256').update(previous).update(payload).digest();
}

/** The bytes of a backup file, as README.md lays them out. */
export async function* framed(sections: AsyncIterable<Section> | Iterable<Section>): AsyncGenerator<Buffer> {
  let checksum: Buffer = HEADER;
  const frame = (payload: Buffer): Buffer => {
    const length = Buffer.alloc(LENGTH_BYTES);
    length.writeUInt32BE(payload.length);
    checksum = checksumOf(checksum, payload);
    return Buffer.concat([length, checksum, payload]);
  };
  yield HEADER;
  for await (const section of sections) {
    for await (const content of evenPieces(section)) yield frame(await pack(content, { level: 1 }));
    yield frame(Buffer.alloc(0));
  }
}

async function* evenPieces(section: Section): AsyncGenerator<Buffer> {
  const piece = Buffer.alloc(CONTENT_BYTES);
  let filled = 0;
  for await (const chunk of section) {
    for (let taken = 0; taken < chunk.length;) {
      const copied = chunk.copy(piece, filled, taken);
      taken += copied;
      filled = (filled + copied) % CONTENT_BYTES;
      if (filled === 0) yield piece;
    }
  }
  if (filled > 0) yield piece.subarray(0, filled);
}

/** Reads a backup file section by section, and gives out nothing that has not passed its checksum. */
export class FrameReader {
  private position = HEADER.length;
  private checksum: Buffer = HEADER;

  private constructor(private readonly file: FileHandle) {}

  static async from(file: FileHandle): Promise<FrameReader> {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(32), 0, 32, 0);
    const start = buffer.toString('latin1', 0, bytesRead);
    if (bytesRead === 0) throw new BackupError('The file is empty.');
    const format = Number(new RegExp(`^${MAGIC}([1-9]\\d*)\n`).exec(start)?.[1]);
    if (format === FORMAT) return new FrameReader(file);
    throw new BackupError(
      format > FORMAT
        ? `The backup is from a newer release of Keelmark (its format is ${format}). Use that release or a later one.`
        : 'The file is not a Keelmark backup. If it was compressed or encrypted afterwards, undo that first.',
    );
  }

  async *section(): AsyncGenerator<Buffer> {
    for (let payload = await this.frame(); payload.length > 0; payload = await this.frame()) {
      yield await unpack(payload, { maxOutputLength: CONTENT_BYTES }).catch(() => this.damagedAt(this.position));
    }
  }

  async skipSection(): Promise<void> {
    while ((await this.frame()).length > 0);
  }

  async expectEnd(): Promise<void> {
    if ((await this.file.stat()).size > this.position) this.damagedAt(this.position);
  }

  private async frame(): Promise<Buffer> {
    const start = this.position;
    const head = await this.take(LENGTH_BYTES + CHECKSUM_BYTES);
    const length = head.readUInt32BE();
    if (length > MOST_PAYLOAD_BYTES) this.damagedAt(start);
    const payload = await this.take(length);
    this.checksum = checksumOf(this.checksum, payload);
    if (!this.checksum.equals(head.subarray(LENGTH_BYTES))) this.damagedAt(start);
    return payload;
  }

  private async take(length: number): Promise<Buffer> {
    const bytes = Buffer.alloc(length);
    for (let filled = 0; filled < length;) {
      const { bytesRead } = await this.file.read(bytes, filled, length - filled, this.position);
      if (bytesRead === 0) {
        throw new BackupError(`The backup is cut short: it ends after ${this.position} bytes. Use another copy.`);
      }
      filled += bytesRead;
      this.position += bytesRead;
    }
    return bytes;
  }

  private damagedAt(position: number): never {
    throw new BackupError(`The backup is damaged near byte ${position}. Use another copy.`);
  }
}
