import { randomBytes } from 'node:crypto';
import pg from 'pg';
import { openEmbeddedPostgres } from '../../libs/database/src/embedded/index.js';

/** An empty database on the server that the whole run shares. */
export async function createDatabase(): Promise<{ url: string; drop(): Promise<void> }> {
  const folder = process.env.KEELMARK_TEST_DATA;
  if (!folder) throw new Error("createDatabase() needs the globalSetup of the project's jest.config.js.");
  const server = await openEmbeddedPostgres(folder, { exclusive: false });
  const name = `test_${randomBytes(8).toString('hex')}`;
  await execute(server.url, `create database ${name}`);
  return {
    url: new URL(name, server.url).href,
    async drop() {
      await execute(server.url, `drop database if exists ${name} with (force)`);
      await server.close();
    },
  };
}

async function execute(url: string, sql: string): Promise<void> {
  const client = new pg.Client(url);
  await client.connect();
  await client.query(sql).finally(() => client.end());
}
