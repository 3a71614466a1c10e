/** Thrown inside a reader that cannot go on. `readPackage` turns it into a located error. */
export class UnreadableFileError extends Error {
  constructor(
    message: string,
    readonly line?: number,
  ) {
    super(message);
  }
}
