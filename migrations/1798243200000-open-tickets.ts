import type { QueryRunner } from 'typeorm';
import { ForwardMigration } from './forward-migration.js';

export class OpenTickets1798243200000 extends ForwardMigration {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE INDEX tickets_open_idx ON tickets (waiting_since, serial)
      WHERE state IN ('checking', 'errored', 'queued', 'in-review', 'invalid', 'returned')
    `);
  }
}
