export const EXIT = {
  ok: 0,
  /** The design has a `fail` or an `incomplete` finding. */
  shortfall: 1,
  /** The package, the command line or a setting is wrong. */
  invalid: 2,
  /** Something else went wrong. */
  broken: 3,
} as const;

/** The user can mend this, and the message says how. */
export class CommandError extends Error {}
