import { type IncomingMessage, request as httpRequest } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { SETTINGS } from '#settings';
import { CommandError } from '../exit.js';
import { printable } from '../terminal.js';
import type { Body } from './multipart.js';

const RETRY_SECONDS = [0.5, 1, 2, 4, 8, 15, 30];
const GATEWAY_STATUSES = [502, 503, 504];
const SILENCE_MS = 600_000;

interface Answer {
  status: number;
  body: string;
}

/** The service at KEELMARK_URL. Every request to it must be safe to repeat. */
export class Remote {
  private readonly url: string;
  private readonly token: string;
  private reached = false;

  constructor({ KEELMARK_URL, KEELMARK_TOKEN = '' }: NodeJS.ProcessEnv) {
    const url = SETTINGS.shape.KEELMARK_URL.safeParse(KEELMARK_URL).data;
    if (!url) throw new CommandError('set KEELMARK_URL to the service’s address, such as https://review.example.org.');
    this.url = url;
    this.token = KEELMARK_TOKEN.trim();
    if (!/^[\w-]+$/.test(this.token))
      throw new CommandError('set KEELMARK_TOKEN to an API token of your yard account.');
  }

  /** A GET, or with a body a POST. */
  async ask<T>(path: string, body?: Body): Promise<T> {
    for (let tries = 0; ; tries++) {
      const outcome = await this.exchange(path, body).catch((error: unknown) => error as NodeJS.ErrnoException);
      if ('status' in outcome && !GATEWAY_STATUSES.includes(outcome.status)) return this.read(outcome) as T;
      if (outcome instanceof CommandError) throw outcome;

      const cause = 'status' in outcome ? `HTTP ${outcome.status}` : (outcome.code ?? outcome.message);
      const pause = RETRY_SECONDS[tries];
      // A service that has never been reached is at a wrong address or is down, and waiting mends neither.
      if (pause === undefined || !this.reached) throw new Error(`cannot reach ${new URL(this.url).origin}: ${cause}.`);
      console.error(`The connection broke (${cause}). Trying again in ${pause} s.`);
      await sleep(pause * 1000);
    }
  }

  private async exchange(path: string, body?: Body): Promise<Answer> {
    const url = new URL(`${this.url}/api/v1/${path}`);
    const secure = url.protocol === 'https:';
    const request = (secure ? httpsRequest : httpRequest)(url, {
      method: body ? 'POST' : 'GET',
      headers: { Authorization: `Bearer ${this.token}`, ...body?.headers },
      timeout: SILENCE_MS,
      agent: false,
    });
    const source = Readable.from(body?.chunks() ?? []);
    try {
      const response = await new Promise<IncomingMessage>((resolve, reject) => {
        request.on('socket', (socket) =>
          socket.once(secure ? 'secureConnect' : 'connect', () => (this.reached = true)),
        );
        request.on('timeout', () => request.destroy(new Error('no answer')));
        request.on('response', resolve).on('error', reject);
        // Without this, a service that refuses the upload early would hang up before its answer could be read.
        request.setHeader('Connection', 'keep-alive');
        source.on('error', reject).pipe(request);
      });
      return { status: response.statusCode ?? 0, body: await text(response) };
    } finally {
      source.destroy();
      request.destroy();
    }
  }

  private read({ status, body }: Answer): unknown {
    const json = parsed(body);
    if (status < 300 && json) return json;
    if (status === 401) throw new CommandError('the service does not accept KEELMARK_TOKEN. It may have been revoked.');
    if (typeof json?.detail !== 'string')
      throw new Error(`KEELMARK_URL answered HTTP ${status}, and not as Keelmark does.`);
    if (status < 500 && status !== 429) throw new CommandError(printable(json.detail));
    throw new Error(printable(`${json.detail} (requestId ${String(json.requestId)})`));
  }
}

function parsed(body: string): Record<string, unknown> | null {
  try {
    return JSON.parse(body) as Record<string, unknown> | null;
  } catch {
    return null;
  }
}
