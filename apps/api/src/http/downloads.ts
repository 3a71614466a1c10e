import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGunzip, type Gunzip } from 'node:zlib';
import { Injectable } from '@nestjs/common';
import contentDisposition from 'content-disposition';
import type { Response } from 'express';
import { DataSource } from 'typeorm';
import { StoredFile, streamFile } from '#database';
import type { Download } from '#review';

type Disposition = 'attachment' | 'inline';

export const XLSX = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

/** Whatever a file holds, a browser will not run it as one of our pages. */
export function fileHeaders(
  name: string,
  type: string,
  size: number,
  disposition: Disposition = 'attachment',
): Record<string, string> {
  // An ASCII fallback makes every other name go as UTF-8, which all browsers read alike.
  const fallback = name.replace(/[^ -~]/g, '_');
  return {
    'Content-Type': type,
    'Content-Length': `${size}`,
    'Content-Disposition': contentDisposition(name, { type: disposition, fallback }),
    'Content-Security-Policy': "sandbox; default-src 'none'",
    'X-Content-Type-Options': 'nosniff',
    'Cache-Control': 'private, no-cache',
  };
}

export function sendBytes(response: Response, name: string, type: string, bytes: Uint8Array): void {
  response.set(fileHeaders(name, type, bytes.length)).end(bytes);
}

@Injectable()
export class Downloads {
  constructor(private readonly source: DataSource) {}

  async send(response: Response, { name, sha256 }: Download, type: string, disposition?: Disposition): Promise<void> {
    const { manager } = this.source;
    const { size } = await manager.findOneByOrFail(StoredFile, { sha256 });
    response.set({ ...fileHeaders(name, type, size, disposition), ETag: `"${sha256}"` });
    if (response.req.fresh) response.status(304).end();
    else await streamOut(response, streamFile(manager, sha256));
  }

  /** Sends gzipped JSON as it is stored, or unpacks it on the way for a client that cannot. */
  async sendPackedJson(response: Response, sha256: string): Promise<void> {
    const packed = streamFile(this.source.manager, sha256);
    response.type('json').vary('Accept-Encoding');
    if (response.req.acceptsEncodings('gzip')) await streamOut(response.set('Content-Encoding', 'gzip'), packed);
    else await streamOut(response, Readable.from(packed, { objectMode: false }).compose<Gunzip>(createGunzip()));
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
