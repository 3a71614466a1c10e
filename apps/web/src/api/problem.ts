/** A request that failed. `status` is 0 if no answer came. */
export class ApiError extends Error {
  readonly code: string;

  constructor(
    readonly status: number,
    /** The problem details, with whatever the cause adds to them, such as `errors` or `blockers`. */
    readonly problem: Readonly<Record<string, unknown>> = {},
  ) {
    super(typeof problem.detail === 'string' ? problem.detail : '');
    this.code = typeof problem.code === 'string' ? problem.code : status === 0 ? 'unreachable' : 'internal';
  }
}

/** A proxy may answer with something other than problem details. */
export function refusalOf(status: number, body: string): ApiError {
  try {
    return new ApiError(status, { ...(JSON.parse(body) as object) });
  } catch {
    return new ApiError(status, { detail: `HTTP ${status}` });
  }
}

/** What the service found wrong with one field of a request. */
export function fieldError(error: unknown, field: string): string | undefined {
  if (!(error instanceof ApiError) || error.code !== 'invalid-request') return undefined;
  const errors = error.problem.errors as { field: string; message: string }[] | undefined;
  return errors?.find((it) => it.field === field)?.message;
}
