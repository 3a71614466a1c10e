import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { mkdtemp, readFile, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Launcher } from './launcher.js';
import type { ServerLog } from './server-log.js';

export interface Cluster {
  path: string;
  user: string;
  password: string;
}

const USER = 'keelmark';
const DRAFT_PREFIX = 'unfinished-';
// Left to itself, initdb takes these from LANG, and without one makes an SQL_ASCII database.
const UTF8 = ['--encoding=UTF8', '--locale=C', '--locale-provider=builtin', '--builtin-locale=C.UTF-8'];

/** The folder's database files. They are made on first use, and take their final name only once complete. */
export async function prepareCluster(folder: string, launcher: Launcher, log: ServerLog): Promise<Cluster> {
  const path = join(folder, 'cluster');
  const passwordFile = join(folder, 'password');
  await removeDrafts(folder);

  if (!existsSync(path)) {
    await rm(passwordFile, { force: true });
    await writeFile(passwordFile, randomBytes(24).toString('hex'), { mode: 0o600, flush: true });
    const draft = await mkdtemp(join(folder, DRAFT_PREFIX));
    await launcher.handOver(draft);
    const signIn = [`--username=${USER}`, `--pwfile=${passwordFile}`, '--auth=scram-sha-256'];
    const initdb = launcher.run('initdb', ['-D', draft, ...signIn, ...UTF8, '--data-checksums'], log.begin());
    await once(initdb, 'exit');
    if (initdb.exitCode !== 0) throw log.failure('initdb');
    await rename(draft, path);
  }

  await launcher.handOver(path);
  return { path, user: USER, password: (await readFile(passwordFile, 'utf8')).trim() };
}

async function removeDrafts(folder: string): Promise<void> {
  for (const name of await readdir(folder)) {
    if (!name.startsWith(DRAFT_PREFIX)) continue;
    // An orphaned initdb may still be writing there. The next start will clear up after it.
    await rm(join(folder, name), { recursive: true, force: true }).catch(() => undefined);
  }
}
