import { NotInLibraryError } from '#rule-engine';
import { CommandError } from './exit.js';

/** Makes an unknown rule or amendment a mistake on the command line. */
export function fromLibrary<T>(read: () => T): T {
  try {
    return read();
  } catch (cause) {
    throw cause instanceof NotInLibraryError ? new CommandError(cause.message, { cause }) : cause;
  }
}
