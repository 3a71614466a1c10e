import type { DataSource } from 'typeorm';
import { z } from 'zod';

export const Health = z.object({ status: z.enum(['ok', 'no-database']) });
export type Health = z.infer<typeof Health>;

/** Redis has no say: without it submissions are still accepted, and their jobs wait in the outbox. */
export async function healthOf(source: DataSource): Promise<{ code: number; body: Health }> {
  try {
    await source.query('SELECT 1');
    return { code: 200, body: { status: 'ok' } };
  } catch {
    return { code: 503, body: { status: 'no-database' } };
  }
}
