import { pipeline } from 'node:stream/promises';
import { Injectable } from '@nestjs/common';
import contentDisposition from 'content-disposition';
import type { Response } from 'express';
import { DataSource } from 'typeorm';
import { StoredFile, streamFile } from '#database';
import type { Download } from '#review';

@Injectable()
export class Downloads {
  constructor(private readonly source: DataSource) {}

  async send(response: Response, { name, sha256 }: Download, type: string): Promise<void> {
    const { manager } = this.source;
    const { size } = await manager.findOneByOrFail(StoredFile, { sha256 });
    response.set({
      'Content-Type': type,
      'Content-Length': size,
      'Content-Disposition': contentDisposition(name),
      ETag: `"${sha256}"`,
    });
    await streamOut(response, streamFile(manager, sha256));
  }
}

export async function streamOut(response: Response, chunks: AsyncIterable<Uint8Array | string>): Promise<void> {
  try {
    await pipeline(chunks, response);
  } catch (error) {
    // The reader went away, which is no fault of ours.
    if ((error as NodeJS.ErrnoException).code !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
  }
}
