export { BackupError } from './errors.js';
export type { Manifest } from './manifest.js';
export { inspectBackup, restoreBackup } from './restore.js';
export { takeBackup } from './take.js';
