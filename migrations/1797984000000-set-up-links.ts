import type { QueryRunner } from 'typeorm';
import { ForwardMigration } from './forward-migration.js';

export class SetUpLinks1797984000000 extends ForwardMigration {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query('CREATE TABLE set_up_links (hash text PRIMARY KEY, expires_at timestamptz(3) NOT NULL)');
  }
}
