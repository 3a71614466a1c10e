import { json } from 'node:stream/consumers';
import { z } from 'zod';
import { MIGRATIONS } from '#migrations';
import { BackupError } from './errors.js';
import type { FrameReader } from './frames.js';

const Manifest = z.object({
  release: z.string(),
  takenAt: z.iso.datetime(),
  migrations: z.array(z.string()).min(1),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()) })),
  sequences: z.array(z.object({ name: z.string(), value: z.string(), used: z.boolean() })),
  /** The issuer's PKCS#12 file. A generated key is in a table. */
  signingKey: z.base64().optional(),
});

/** A backup's first section, which says what the others are. */
export type Manifest = z.infer<typeof Manifest>;

export async function readManifest(reader: FrameReader): Promise<Manifest> {
  const parsed = await json(reader.section()).catch((error: unknown) => {
    if (!(error instanceof SyntaxError)) throw error;
  });
  const { data: manifest } = Manifest.safeParse(parsed);
  if (!manifest) throw new BackupError('The backup is damaged: its manifest cannot be read.');

  const unknown = manifest.migrations.filter((name) => !MIGRATIONS.some((known) => known.name === name));
  if (unknown.length > 0) {
    throw new BackupError(
      `The backup is from a newer release of Keelmark (${manifest.release}, which has ${unknown.join(', ')}). ` +
        'Use that release or a later one.',
    );
  }
  return manifest;
}
