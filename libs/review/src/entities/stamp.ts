import { Column, Entity, ForeignKey, PrimaryGeneratedColumn, Unique } from 'typeorm';
import { StoredFile } from '#database';
import { Report } from './report.js';

/** What became of one attachment of an approved revision. With neither `sha256` nor `reason`, it is still owed. */
@Entity('stamps')
@Unique(['reportId', 'name'])
export class Stamp {
  @PrimaryGeneratedColumn('identity', { type: 'bigint' }) id!: number;
  @Column('uuid') @ForeignKey(() => Report) reportId!: string;
  @Column('text') name!: string;
  @Column('text') @ForeignKey(() => StoredFile) originalSha256!: string;
  /** The stamped copy. */
  @Column('text', { nullable: true }) @ForeignKey(() => StoredFile) sha256!: string | null;
  /** Why there is none. */
  @Column('text', { nullable: true }) reason!: string | null;
}
