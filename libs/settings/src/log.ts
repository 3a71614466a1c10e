import { AsyncLocalStorage } from 'node:async_hooks';
import { destination, pino, stdTimeFunctions } from 'pino';

/** The request that the running code serves, also inside the jobs that the request caused. */
export const currentRequest = new AsyncLocalStorage<string | undefined>();

/** JSON lines on standard error. */
export const log = pino(
  {
    timestamp: stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    mixin: () => ({ requestId: currentRequest.getStore() }),
    // A database error carries its query's parameters, which may be secrets or a yard's design.
    serializers: {
      err: (error: unknown) =>
        error instanceof Error ? { type: error.name, message: error.message, stack: error.stack } : String(error),
    },
  },
  destination({ dest: 2, sync: true }),
);
