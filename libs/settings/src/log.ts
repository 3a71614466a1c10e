import { AsyncLocalStorage } from 'node:async_hooks';
import { destination, pino, stdTimeFunctions } from 'pino';

/** The request that the running code serves, also inside the jobs that the request caused. */
export const currentRequest = new AsyncLocalStorage<string | undefined>();

/** Tokens, links and sessions; a webhook's secret; and the user and password in an address. */
const SECRETS = /\bkm_[\w-]{43}|\bwhsec_[\w+/=]+|(?<=:\/\/)[^\s"\\/]+(?=@)/g;

/** JSON lines on standard error. */
export const log = pino(
  {
    timestamp: stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    mixin: () => ({ requestId: currentRequest.getStore() }),
    // Keelmark logs no secret itself, but another program's error may quote one.
    hooks: { streamWrite: (line) => line.replace(SECRETS, '[secret]') },
    // A database error carries its query's parameters, which may be secrets or a yard's design.
    serializers: {
      err: (error: unknown) =>
        error instanceof Error ? { type: error.name, message: error.message, stack: error.stack } : String(error),
    },
  },
  // A log on a full disk must not stop the service. Its lines are kept until there is room.
  destination({ dest: 2, sync: true }).on('error', () => undefined),
);
