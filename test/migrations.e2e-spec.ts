import { connect, migrate } from '#database';
import { ENTITIES } from '#review';
import { readSettings } from '#settings';
import { createDatabase } from './support/postgres.js';

describe('the migrations', () => {
  let postgres, database;
  beforeAll(async () => {
    postgres = await createDatabase();
    database = await connect(readSettings({ DATABASE_URL: postgres.url }), ENTITIES);
  });
  afterAll(async () => {
    await database.close();
    await postgres.drop();
  });

  it('run once when several processes start together', async () => {
    const runs = await Promise.all([1, 2, 3].map(() => migrate(database.source)));
    expect(runs.filter((names) => names.length > 0)).toHaveLength(1);
  });

  it('make just the schema that the entities describe', async () => {
    const { upQueries } = await database.source.driver.createSchemaBuilder().log();
    expect(upQueries.map(({ query }) => query)).toEqual([]);
  });

  it('refuse a database from a newer release', async () => {
    await database.source.query(
      `INSERT INTO migrations (timestamp, name) VALUES (9999999999999, 'Future9999999999999')`,
    );
    await expect(migrate(database.source)).rejects.toThrow(/newer release.*Future9999999999999/);
  });
});
