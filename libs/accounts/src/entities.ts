import { Column, Entity, Index, ManyToOne, PrimaryColumn, PrimaryGeneratedColumn, type Relation } from 'typeorm';
import { Instant } from '#database';

export const ROLES = ['yard', 'surveyor', 'principal', 'admin'] as const;
export type Role = (typeof ROLES)[number];
export const REVIEWERS: readonly Role[] = ['surveyor', 'principal'];

@Entity('organisations')
export class Organisation {
  @PrimaryGeneratedColumn('uuid') id!: string;
  @Column('text', { unique: true }) name!: string;
  @Instant() createdAt!: Date;
}

@Entity('users')
export class User {
  @PrimaryGeneratedColumn('uuid') id!: string;
  /** In lower case. */
  @Column('text', { unique: true }) email!: string;
  @Column('text') name!: string;
  @Column('text') role!: Role;
  @Column('uuid', { nullable: true }) organisationId!: string | null;
  @ManyToOne(() => Organisation) organisation!: Relation<Organisation> | null;
  @Column('text', { nullable: true, select: false }) passwordHash!: string | null;
  @Column('boolean', { default: true }) active!: boolean;
  @Instant() createdAt!: Date;
}

/** A secret that stands for a user. Only its hash is kept. */
@Entity('credentials')
export class Credential {
  @PrimaryGeneratedColumn('uuid') id!: string;
  @Column('text') kind!: 'token' | 'session' | 'link';
  @Column('text', { unique: true }) hash!: string;
  @Index() @Column('uuid') userId!: string;
  @ManyToOne(() => User, { nullable: false }) user!: Relation<User>;
  @Column('text') name!: string;
  @Instant() createdAt!: Date;
  @Instant({ nullable: true }) expiresAt!: Date | null;
  @Instant({ nullable: true }) lastUsedAt!: Date | null;
}

/** How often something has been tried lately. */
@Entity('rate_windows')
export class RateWindow {
  @PrimaryColumn('text') key!: string;
  @Column('integer') count!: number;
  @Index() @Instant() endsAt!: Date;
}

/** The hash of a secret by which the first admin can make their account. */
@Entity('set_up_links')
export class SetUpLink {
  @PrimaryColumn('text') hash!: string;
  @Instant() expiresAt!: Date;
}

export const ACCOUNT_ENTITIES = [Organisation, User, Credential, RateWindow, SetUpLink];
