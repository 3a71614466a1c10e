import { randomBytes } from 'node:crypto';
import { rmSync } from 'node:fs';
import { open, rename, rm, stat, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { BackupError, takeBackup } from '#database';
import { type SettingFlags, settingsFrom } from '../environment.js';
import { CommandError } from '../exit.js';
import { readInput } from '../files.js';

export async function backup(out: string, flags: SettingFlags): Promise<void> {
  const settings = settingsFrom(flags);
  const { KEELMARK_SIGNING_KEY: keyPath } = settings;
  const signingKey = keyPath ? Buffer.from((await readInput(keyPath)).bytes).toString('base64') : undefined;
  const { version: release } = createRequire(import.meta.url)('keelmark/package.json') as { version: string };

  await writeWhole(out, takeBackup(settings, { release, signingKey })).catch((cause: unknown) => {
    throw cause instanceof BackupError ? new CommandError(`no backup was made. ${cause.message}`, { cause }) : cause;
  });
  console.log(`Wrote ${out} (${(await stat(out)).size.toLocaleString('en')} bytes).`);
  console.error(
    keyPath
      ? `It holds the signing key ${keyPath}, but not its password.`
      : 'KEELMARK_SIGNING_KEY is not set, so it holds no signing key but the generated one, if there is one.',
  );
  console.error('It is not encrypted: keep it private.');
}

/** The file takes its name once all of it is on the disk, so an earlier backup of that name outlives a failure. */
async function writeWhole(path: string, bytes: AsyncIterable<Buffer>): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  if (existing && !existing.isFile()) throw new BackupError(`${path} is not a file.`);
  const draft = `${path}.${randomBytes(4).toString('hex')}.partial`;
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.once(signal, () => {
      rmSync(draft, { force: true });
      process.kill(process.pid, signal);
    });
  }
  const file = await open(draft, 'wx', 0o600).catch((cause: unknown) => {
    const { code = '' } = cause as NodeJS.ErrnoException;
    throw new BackupError(`The folder ${dirname(path)} is missing or cannot be written to (${code}).`);
  });
  try {
    await writeFile(file, bytes)
      .then(() => file.sync())
      .finally(() => file.close());
    await rename(draft, path);
  } catch (cause) {
    await rm(draft, { force: true });
    throw cause instanceof BackupError
      ? cause
      : new Error(`no backup was made: ${(cause as Error).message}`, { cause });
  }
}
