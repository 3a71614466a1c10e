import { publicUrl, type Settings } from '#settings';
import type { INestApplication } from '@nestjs/common';
import { startApi } from '../../../api/src/main.js';
import { WorkerModule } from '../../../worker/src/worker.module.js';
import { withDemoSettings } from '../demo/settings.js';
import { showDemo } from '../demo/show.js';
import { type SettingFlags, settingsFrom, stopRequested, withDatabase } from '../environment.js';
import { CommandError } from '../exit.js';
import { loadPacks } from '../rule-packs.js';

export interface ServeFlags extends SettingFlags {
  demo?: boolean;
  worker: boolean;
}

export async function serve(flags: ServeFlags): Promise<void> {
  if (!flags.demo) return run(settingsFrom(flags), flags.worker, announce);
  if (!flags.worker) throw new CommandError('--demo needs its worker, so it cannot go with --no-worker.');
  return withDemoSettings(flags, (settings) => run(settings, true, showDemo));
}

type Greeting = (app: INestApplication, settings: Settings) => Promise<void> | void;

async function run(settings: Settings, withWorker: boolean, greet: Greeting): Promise<void> {
  const stopped = stopRequested();
  await loadPacks(settings.KEELMARK_RULE_PACKS);
  await withDatabase(
    settings,
    async (database) => {
      const app = await startApi(database, settings, withWorker ? [WorkerModule] : []).catch(explainListenError);
      try {
        await greet(app, settings);
        await stopped;
      } finally {
        await app.close();
      }
    },
    { exclusive: true },
  );
}

function announce(_: INestApplication, settings: Settings): void {
  console.log(`Keelmark is running at ${publicUrl(settings)}`);
}

function explainListenError(cause: NodeJS.ErrnoException & { port?: number }): never {
  if (cause.code !== 'EADDRINUSE') throw cause;
  throw new CommandError(`port ${cause.port ?? ''} is in use. Choose another with --port or PORT.`, { cause });
}
