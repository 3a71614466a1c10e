import { mkdtempSync, rmSync, watch } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Keeps one PostgreSQL server up from the first `createDatabase()` on. A run that needs none pays nothing. */
export default function setUp() {
  const folder = mkdtempSync(join(tmpdir(), 'keelmark-test-'));
  process.env.KEELMARK_TEST_DATA = folder;

  let server;
  const watcher = watch(folder, () => {
    // If the server cannot start, the test that asked for it reports why.
    server ??= hold(folder).catch(() => undefined);
  });

  globalThis.stopTestServer = async () => {
    watcher.close();
    await (await server)?.close();
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  };
}

async function hold(folder) {
  const { openEmbeddedPostgres } = await import('../../dist/libs/database/src/embedded/index.js');
  return openEmbeddedPostgres(folder, { exclusive: false });
}
