// Node has no file locks, and a process id proves nothing once it is reused. So a keeper shows that it lives by
// listening on a socket, which it names in a claim file, `keeper.N`. Only the highest claim counts. A dead keeper's
// claim is never replaced, only outbid, and the file system lets just one process create the next number.
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { link, mkdtemp, readFile, readdir, rm, symlink, writeFile } from 'node:fs/promises';
import { connect, type Server, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ignoring } from './errors.js';

const LONGEST_SOCKET_PATH = 100;

export async function connectToKeeper(folder: string): Promise<Socket | undefined> {
  return connectToClaim(folder, await highestClaim(folder));
}

/** Makes `server` the folder's keeper, unless it has one. The folder must be the working directory. */
export async function standForKeeper(folder: string, server: Server): Promise<boolean> {
  const last = await highestClaim(folder);
  const incumbent = await connectToClaim(folder, last);
  if (incumbent) {
    incumbent.destroy();
    return false;
  }

  const socketName = `keelmark-${randomBytes(8).toString('hex')}.sock`;
  await once(server.listen(socketPath('.', socketName)), 'listening');
  const draft = join(folder, `${socketName}.claim`);
  await writeFile(draft, socketName);
  const claimed = await link(draft, claimFile(folder, last + 1)).then(() => true, ignoring('EEXIST'));
  await rm(draft);
  if (!claimed || (await highestClaim(folder)) !== last + 1) return false;

  for (const claim of await claims(folder)) {
    if (claim <= last) await removeClaim(folder, claim);
  }
  return true;
}

async function claims(folder: string): Promise<number[]> {
  const names = await readdir(folder);
  return names.flatMap((name) => /^keeper\.(\d+)$/.exec(name)?.[1] ?? []).map(Number);
}

async function highestClaim(folder: string): Promise<number> {
  return Math.max(0, ...(await claims(folder)));
}

function claimFile(folder: string, claim: number): string {
  return join(folder, `keeper.${claim}`);
}

async function socketNameOf(folder: string, claim: number): Promise<string | undefined> {
  const text = await readFile(claimFile(folder, claim), 'utf8').catch(ignoring('ENOENT'));
  return /^keelmark-\w+\.sock$/.exec(text ?? '')?.[0];
}

async function removeClaim(folder: string, claim: number): Promise<void> {
  const socketName = await socketNameOf(folder, claim);
  if (socketName) await rm(join(folder, socketName), { force: true });
  await rm(claimFile(folder, claim), { force: true });
}

function socketPath(folder: string, socketName: string): string {
  return process.platform === 'win32' ? `\\\\.\\pipe\\${socketName}` : `${folder}/${socketName}`;
}

async function connectToClaim(folder: string, claim: number): Promise<Socket | undefined> {
  const socketName = await socketNameOf(folder, claim);
  if (!socketName) return undefined;
  const path = socketPath(folder, socketName);
  if (Buffer.byteLength(path) <= LONGEST_SOCKET_PATH) return dial(path);

  const shortcuts = await mkdtemp(join(tmpdir(), 'keelmark-'));
  try {
    await symlink(path, join(shortcuts, 's'));
    return await dial(join(shortcuts, 's'));
  } finally {
    await rm(shortcuts, { recursive: true });
  }
}

async function dial(path: string): Promise<Socket | undefined> {
  // Later errors show as the socket closing.
  const socket = connect(path).on('error', () => undefined);
  return once(socket, 'connect').then(() => socket, ignoring('ENOENT', 'ECONNREFUSED', 'ECONNRESET'));
}
