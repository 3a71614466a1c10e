export interface SandboxPlan {
  /** The URL of the module whose exports are run. */
  module: string;
  workerData: object;
  seconds: number;
  megabytes: number;
}

export interface Call {
  name: string;
  input: unknown;
}

/** `spent` says that the process holds on to so much memory that the next call could be blamed for it. */
export type Answer =
  | { is: 'ready' }
  | { is: 'result'; value: unknown; spent?: boolean }
  | { is: 'error'; error: unknown; spent?: boolean }
  | { is: 'out-of-memory' };
