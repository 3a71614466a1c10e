import { createHash, randomUUID } from 'node:crypto';
import { type FileHandle, open, unlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { FileContent } from '#database';

export class SpoolFullError extends Error {}

function explainFull(cause: NodeJS.ErrnoException): never {
  if (!['ENOSPC', 'EDQUOT', 'EFBIG'].includes(cause.code ?? '')) throw cause;
  throw new SpoolFullError('The service has no room for this upload now, and kept none of it. Try again later.', {
    cause,
  });
}

/** Holds an upload on disk until all of it has come, so that a slow or broken one ties up no transaction. */
export class Spool {
  size = 0;

  private constructor(private readonly file: FileHandle) {}

  static async open(): Promise<Spool> {
    const path = join(tmpdir(), `keelmark-upload-${randomUUID()}`);
    const file = await open(path, 'wx+', 0o600).catch(explainFull);
    // Without a name, the file goes with the process however that ends.
    await unlink(path);
    return new Spool(file);
  }

  /** `onGrowth` may throw, to stop at a limit. */
  async add(chunks: AsyncIterable<Buffer>, onGrowth: (size: number) => void): Promise<FileContent> {
    const offset = this.size;
    const hash = createHash('sha256');
    for await (const chunk of chunks) {
      this.size += chunk.length;
      onGrowth(this.size - offset);
      hash.update(chunk);
      await this.file.appendFile(chunk).catch(explainFull);
    }
    return {
      sha256: hash.digest('hex'),
      size: this.size - offset,
      slice: (start, end) => this.read(offset + start, end - start),
    };
  }

  close(): Promise<void> {
    return this.file.close();
  }

  private async read(position: number, length: number): Promise<Buffer> {
    const { buffer, bytesRead } = await this.file.read(Buffer.allocUnsafe(length), 0, length, position);
    if (bytesRead !== length) throw new Error('The spooled upload is shorter than it was.');
    return buffer;
  }
}
