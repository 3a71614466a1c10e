import { readLogo, readSigningKey } from '#report/signature/issuer-files';
import type { Settings } from '#settings';
import { wrongSetting } from './exit.js';

/** A bad key or logo should stop the start, not fail the first report. */
export async function checkIssuerFiles(settings: Settings): Promise<void> {
  await Promise.all([readLogo(settings), readSigningKey(settings)]).catch(wrongSetting);
}
