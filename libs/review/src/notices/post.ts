import { createHmac, randomBytes } from 'node:crypto';
import http from 'node:http';
import https from 'node:https';
import type { TcpSocketConnectOpts } from 'node:net';
import { resolveTarget } from './targets.js';

const SECRET_PREFIX = 'whsec_';

export interface WebhookMessage {
  /** The same for every try, so that a receiver can tell a repeat. */
  id: string;
  url: string;
  secret: string;
  body: string;
}

export function newSecret(): string {
  return SECRET_PREFIX + randomBytes(32).toString('base64');
}

/** Sends one message and gives the answer's status. A redirect is not followed, and the answer's body is not read. */
export async function post(
  message: WebhookMessage,
  { allowPrivate, seconds }: { allowPrivate: boolean; seconds: number },
): Promise<number> {
  const url = new URL(message.url);
  const addresses = await resolveTarget(url, allowPrivate);
  const signal = AbortSignal.timeout(seconds * 1000);
  const options: http.RequestOptions & Pick<TcpSocketConnectOpts, 'autoSelectFamily'> = {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'user-agent': 'Keelmark', ...signatureHeaders(message) },
    signal,
    // A connection of its own, to the very addresses that were judged: a second look-up could answer differently.
    agent: false,
    autoSelectFamily: true,
    lookup: (_host, _options, found) => process.nextTick(found, null, addresses),
  };
  return new Promise((resolve, reject) => {
    (url.protocol === 'https:' ? https : http)
      .request(url, options, (response) => {
        resolve(response.statusCode ?? 0);
        response.destroy();
      })
      .on('error', (error: NodeJS.ErrnoException) =>
        // Where several addresses were tried, the error has a code but no message.
        reject(new Error(signal.aborted ? `No answer within ${seconds} s.` : error.message || error.code)),
      )
      // An answer that switches protocols closes the request with neither a response nor an error.
      .on('close', () => reject(new Error('The receiver closed the connection.')))
      .end(message.body);
  });
}

/** As Standard Webhooks defines them. */
function signatureHeaders({ id, secret, body }: WebhookMessage): Record<string, string> {
  const timestamp = `${Math.floor(Date.now() / 1000)}`;
  const key = Buffer.from(secret.slice(SECRET_PREFIX.length), 'base64');
  const signature = createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64');
  return { 'webhook-id': id, 'webhook-timestamp': timestamp, 'webhook-signature': `v1,${signature}` };
}
