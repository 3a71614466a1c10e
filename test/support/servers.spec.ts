import { Redis } from 'ioredis';
import pg from 'pg';
import { createDatabase } from './postgres.js';
import { describeWith } from './prerequisites.js';
import { startRedis } from './redis.js';

it('gives each caller a database of its own, which can be dropped while in use', async () => {
  const databases = await Promise.all([createDatabase(), createDatabase()]);
  for (const { url, drop } of databases) {
    const client = new pg.Client(url).on('error', () => undefined);
    await client.connect();
    await client.query('create table ships ()');
    await drop();
    await expect(client.query('select from ships')).rejects.toThrow();
  }
  await expect(new pg.Client(databases[0].url).connect()).rejects.toThrow('does not exist');
});

describeWith('redis', 'the test Redis', () => {
  it('answers, and saves nothing', async () => {
    const server = await startRedis();
    const client = new Redis(server.url);
    const saving = await client.config('GET', 'save');
    await client.quit();
    await server.stop();
    expect(Object.values(saving as object).at(-1)).toBe('');
  });
});
