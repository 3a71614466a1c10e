import { timingSafeEqual } from 'node:crypto';
import { sha256Of } from '#database';
import type { Settings } from '#settings';

export function isMetricsToken(token: string | undefined, { KEELMARK_METRICS_TOKEN }: Settings): boolean {
  if (token === undefined || KEELMARK_METRICS_TOKEN === undefined) return false;
  return timingSafeEqual(Buffer.from(sha256Of(token)), Buffer.from(sha256Of(KEELMARK_METRICS_TOKEN)));
}
