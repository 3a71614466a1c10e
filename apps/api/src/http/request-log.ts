import { randomUUID } from 'node:crypto';
import type { NextFunction, Response } from 'express';
import { currentRequest, log } from '#settings';
import type { SignedRequest } from './endpoint.js';

/** Gives a request the id that follows it into its jobs, and logs its end. */
export function requestLog(request: SignedRequest, response: Response, next: NextFunction): void {
  const offered = request.get('X-Request-Id') ?? '';
  const requestId = /^[\w.-]{8,64}$/.test(offered) ? offered : randomUUID();
  const began = performance.now();
  response.set('X-Request-Id', requestId).on('close', () => {
    // The route's pattern, not the address, which may hold a verification code.
    const route = (request.route as { path?: string } | undefined)?.path;
    const { method, user } = request;
    const entry = {
      requestId,
      method,
      route,
      status: response.statusCode,
      user: user?.id,
      ms: Math.round(performance.now() - began),
    };
    log[method === 'GET' && response.statusCode < 400 ? 'debug' : 'info'](entry, 'request');
  });
  currentRequest.run(requestId, next);
}
