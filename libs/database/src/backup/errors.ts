/** A backup or a restore was refused, and nothing has changed. */
export class BackupError extends Error {
  override name = 'BackupError';
}
