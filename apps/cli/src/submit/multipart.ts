import { randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import contentDisposition from 'content-disposition';
import { CommandError } from '../exit.js';

export interface Part {
  field: 'package' | 'attachments';
  path: string;
  name: string;
  size: number;
}

export interface Body {
  headers: Record<string, string | number>;
  /** Starts from the top each time, for another try. */
  chunks(): AsyncIterable<Buffer>;
}

/** Files as multipart/form-data, read from disk as they are sent. */
export function multipart(parts: readonly Part[], onProgress: (sent: number, total: number) => void): Body {
  const boundary = randomUUID();
  const headOf = ({ field, name }: Part): Buffer =>
    Buffer.from(
      `\r\n--${boundary}\r\nContent-Disposition: ${contentDisposition(name, { type: 'form-data' })}; name="${field}"\r\nContent-Type: application/octet-stream\r\n\r\n`,
    );
  const tail = Buffer.from(`\r\n--${boundary}--\r\n`);
  const total = parts.reduce((sum, { size }) => sum + size, 0);
  const length = parts.reduce((sum, part) => sum + headOf(part).length, total + tail.length);

  return {
    headers: { 'Content-Type': `multipart/form-data; boundary=${boundary}`, 'Content-Length': length },
    async *chunks() {
      let sent = 0;
      for (const part of parts) {
        yield headOf(part);
        const end = sent + part.size;
        for await (const chunk of createReadStream(part.path) as AsyncIterable<Buffer>) {
          sent += chunk.length;
          if (sent > end) break;
          yield chunk;
          onProgress(sent, total);
        }
        if (sent !== end) throw new CommandError(`${part.path} changed while it was being sent. Submit again.`);
      }
      yield tail;
    },
  };
}
