import { Column, Entity, ForeignKey, Index, PrimaryGeneratedColumn } from 'typeorm';
import { Instant } from '#database';
import { type EventType, TicketEvent } from './event.js';

@Entity('webhooks')
export class Webhook {
  @PrimaryGeneratedColumn('uuid') id!: string;
  @Column('text') url!: string;
  /** Kept as it is, because every delivery is signed with it. */
  @Column('text') secret!: string;
  /** Null for all of them. */
  @Column('text', { array: true, nullable: true }) events!: EventType[] | null;
  @Column('boolean') active!: boolean;
  @Instant() createdAt!: Date;
}

export interface DeliveryAttempt {
  at: string;
  /** The receiver's HTTP status, if it answered. */
  status: number | null;
  error: string | null;
}

/** One event on its way to one webhook. */
@Entity('deliveries')
@Index(['webhookId', 'eventId'], { unique: true })
export class Delivery {
  @PrimaryGeneratedColumn('uuid') id!: string;
  @Column('uuid') @ForeignKey(() => Webhook, { onDelete: 'CASCADE' }) webhookId!: string;
  @Column('bigint') @ForeignKey(() => TicketEvent) eventId!: number;
  @Column('text') state!: 'pending' | 'delivered' | 'failed';
  @Column('jsonb') attempts!: DeliveryAttempt[];
}
