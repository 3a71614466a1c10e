import type { Readable, Writable } from 'node:stream';

export interface LeaseRequest {
  pid: number;
  exclusive: boolean;
  /** The port that the process already uses, when it is replacing a keeper that died. */
  port?: number;
}

export type LeaseReply = { url: string } | { heldBy: number } | { failure: string };

export function send(stream: Writable, message: LeaseRequest | LeaseReply): void {
  stream.write(`${JSON.stringify(message)}\n`);
}

/** The first line of a stream, or `undefined` if it ends before there is one. */
export function firstLine(stream: Readable): Promise<string | undefined> {
  return new Promise((resolve) => {
    let text = '';
    stream.setEncoding('utf8').on('data', (chunk: string) => {
      text += chunk;
      if (text.includes('\n')) resolve(text.slice(0, text.indexOf('\n')));
    });
    for (const event of ['end', 'close', 'error']) {
      stream.on(event, () => {
        resolve(undefined);
      });
    }
  });
}
