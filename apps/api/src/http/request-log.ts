import { randomUUID } from 'node:crypto';
import type { RequestHandler } from 'express';
import type { Metrics } from '#metrics';
import { currentRequest, log } from '#settings';
import type { SignedRequest } from './endpoint.js';

/** As proxies log a client that left before its answer. */
const ABANDONED = 499;

/** Gives a request the id that follows it into its jobs, and logs and times its end. */
export function requestLog(metrics: Metrics): RequestHandler {
  return (request: SignedRequest, response, next) => {
    const offered = request.get('X-Request-Id') ?? '';
    const requestId = /^[\w.-]{8,64}$/.test(offered) ? offered : randomUUID();
    const began = performance.now();
    response.set('X-Request-Id', requestId).on('close', () => {
      // The route's pattern, not the address, which may hold a verification code.
      const route = (request.route as { path?: string } | undefined)?.path ?? 'other';
      const { method, user } = request;
      const status = response.headersSent ? response.statusCode : ABANDONED;
      const ms = performance.now() - began;
      metrics.requestEnded({ method, route, status }, ms / 1000);
      const entry = { requestId, method, route, status, user: user?.id, ms: Math.round(ms) };
      log[method === 'GET' && status < 400 ? 'debug' : 'info'](entry, 'request');
    });
    currentRequest.run(requestId, next);
  };
}
