import { mkdir, realpath } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { Lease } from './lease.js';

export { DataFolderInUseError } from './errors.js';

export interface EmbeddedPostgres {
  url: string;
  /** Lets go of the server. It has stopped when this resolves, unless another process still uses it. */
  close(): Promise<void>;
}

/**
 * Joins the PostgreSQL server of a data folder, and first creates and starts it if need be.
 * Any number of processes may hold it at once, but only one of them with `exclusive`.
 */
export async function openEmbeddedPostgres(
  dataFolder: string,
  options: { exclusive: boolean },
): Promise<EmbeddedPostgres> {
  const folder = join(resolve(dataFolder), 'postgres');
  await mkdir(folder, { recursive: true, mode: 0o700 });
  const lease = new Lease(resolve(dataFolder), await realpath(folder), options.exclusive);
  return { url: await lease.take(), close: () => lease.release() };
}
