import { createHash } from 'node:crypto';
import { Column, Entity, type EntityManager, ForeignKey, PrimaryColumn } from 'typeorm';

export const CHUNK_BYTES = 512 * 1024;

/** A file is known by its content, so it is stored once and never changes. */
@Entity('files')
export class StoredFile {
  @PrimaryColumn('text') sha256!: string;
  @Column('bigint') size!: number;
}

@Entity('file_chunks')
export class StoredFileChunk {
  @PrimaryColumn('text') @ForeignKey(() => StoredFile) sha256!: string;
  @PrimaryColumn('integer') position!: number;
  @Column('bytea') bytes!: Buffer;
}

/** A file on its way in. */
export interface FileContent extends Pick<StoredFile, 'sha256' | 'size'> {
  /** The bytes from `start` up to `end`. */
  slice(start: number, end: number): Promise<Uint8Array> | Uint8Array;
}

export function sha256Of(content: Uint8Array | string): string {
  return createHash('sha256').update(content).digest('hex');
}

export function contentOf(bytes: Uint8Array, sha256 = sha256Of(bytes)): FileContent {
  return { sha256, size: bytes.length, slice: (start, end) => bytes.subarray(start, end) };
}

/** Call it in a transaction, so that a file is there whole or not at all. */
export async function storeFiles(manager: EntityManager, files: readonly FileContent[]): Promise<void> {
  // In one order, or two uploads that share files could each wait for the other.
  for (const file of files.toSorted((a, b) => a.sha256.localeCompare(b.sha256))) {
    const { sha256, size } = file;
    const added = await manager.query<unknown[]>(
      'INSERT INTO files (sha256, size) VALUES ($1, $2) ON CONFLICT DO NOTHING RETURNING 1',
      [sha256, size],
    );
    if (added.length === 0) continue;
    for (let start = 0; start < size; start += CHUNK_BYTES) {
      const bytes = await file.slice(start, Math.min(size, start + CHUNK_BYTES));
      await manager.query('INSERT INTO file_chunks (sha256, position, bytes) VALUES ($1, $2, $3)', [
        sha256,
        start / CHUNK_BYTES,
        bytes,
      ]);
    }
  }
}

/** Holds one chunk in memory, and no connection between chunks, however slow the reader. */
export async function* streamFile(manager: EntityManager, sha256: string): AsyncGenerator<Buffer> {
  for (let position = 0, read = 0; ; position++) {
    const [row] = await manager.query<{ size: number; bytes: Buffer | null }[]>(
      `SELECT size, bytes FROM files f LEFT JOIN file_chunks c ON c.sha256 = f.sha256 AND position = $2 WHERE f.sha256 = $1`,
      [sha256, position],
    );
    if (row?.size === 0) return;
    if (!row?.bytes) throw new Error(`The stored file ${sha256} lacks its chunk ${position}.`);
    yield row.bytes;
    read += row.bytes.length;
    if (read >= row.size) return;
  }
}

export async function readStoredFile(manager: EntityManager, sha256: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of streamFile(manager, sha256)) chunks.push(chunk);
  return Buffer.concat(chunks);
}
