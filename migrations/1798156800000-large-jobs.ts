import type { QueryRunner } from 'typeorm';
import { ForwardMigration } from './forward-migration.js';

export class LargeJobs1798156800000 extends ForwardMigration {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE outbox ADD large boolean NOT NULL DEFAULT false');
  }
}
