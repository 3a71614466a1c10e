import { log } from '#settings';
import { startWorker } from '../../../worker/src/main.js';
import { type SettingFlags, settingsFrom, stopRequested, withDatabase } from '../environment.js';
import { checkIssuerFiles } from '../issuer.js';
import { loadPacks } from '../rule-packs.js';

export async function worker(flags: SettingFlags): Promise<void> {
  const stopped = stopRequested();
  const settings = settingsFrom(flags);
  // The threads load them too, but a broken pack should stop the start, not fail each job.
  await loadPacks(settings.KEELMARK_RULE_PACKS);
  await checkIssuerFiles(settings);
  await withDatabase(settings, async (database) => {
    const app = await startWorker(database, settings);
    log.info({ queue: settings.REDIS_URL ? 'redis' : 'postgres' }, 'worker ready');
    await stopped;
    await app.close();
  });
}
