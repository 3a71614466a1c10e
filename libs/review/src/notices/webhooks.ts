import { Inject, Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { z } from 'zod';
import { notFound, Refusal } from '#accounts';
import { type Page, pageOf, type PageRequest } from '#database';
import { OwedJob } from '#jobs';
import { Settings } from '#settings';
import { Delivery, type EventType, Webhook } from '../entities/index.js';
import { deliverAgain } from './deliveries.js';
import { newSecret } from './post.js';
import { PrivateTargetError, resolveTarget } from './targets.js';

export type WebhookFields = Pick<Webhook, 'url' | 'events' | 'active'>;
export type WebhookKey = [milliseconds: number, id: string];

export interface LoggedDelivery extends Omit<Delivery, 'webhookId'> {
  type: EventType;
  at: Date;
  ticketId: string;
  ticketNumber: string;
  nextAttemptAt: Date | null;
}

const isId = (text: string): boolean => z.guid().safeParse(text).success;

@Injectable()
export class Webhooks {
  constructor(
    private readonly source: DataSource,
    @Inject(Settings) private readonly settings: Settings,
  ) {}

  async list({ limit, after }: PageRequest<WebhookKey>): Promise<Page<Webhook, WebhookKey>> {
    const query = this.source.manager
      .createQueryBuilder(Webhook, 'webhook')
      .orderBy('webhook.createdAt')
      .addOrderBy('webhook.id')
      .limit(limit + 1);
    if (after) query.where('(webhook.createdAt, webhook.id) > (:at, :id)', { at: new Date(after[0]), id: after[1] });
    return pageOf(await query.getMany(), limit, ({ createdAt, id }): WebhookKey => [createdAt.getTime(), id]);
  }

  async add(fields: WebhookFields): Promise<Webhook> {
    await this.checkTarget(fields.url);
    const { manager } = this.source;
    return manager.save(manager.create(Webhook, { ...fields, secret: newSecret(), createdAt: new Date() }));
  }

  async change(id: string, fields: Partial<WebhookFields>): Promise<Webhook> {
    await this.find(id);
    if (fields.url !== undefined) await this.checkTarget(fields.url);
    if (Object.keys(fields).length > 0) await this.source.manager.update(Webhook, { id }, fields);
    return this.find(id);
  }

  async remove(reference: string): Promise<void> {
    const { id } = await this.find(reference);
    await this.source.transaction(async (manager) => {
      await manager.delete(OwedJob, { owner: id, kind: 'webhook' });
      await manager.delete(Webhook, { id });
    });
  }

  /** The latest first. */
  async deliveries(
    id: string,
    states: Delivery['state'][] | undefined,
    { limit, after }: PageRequest<number>,
  ): Promise<Page<LoggedDelivery, number>> {
    await this.find(id);
    const rows = await this.source.query<LoggedDelivery[]>(
      `SELECT d.id, d.event_id AS "eventId", d.state, d.attempts, e.type, e.at,
         t.id AS "ticketId", t.number AS "ticketNumber",
         CASE WHEN d.state = 'pending' THEN
           (SELECT min(due_at) FROM outbox WHERE owner = d.webhook_id::text AND kind = 'webhook' AND subject = d.id::text)
         END AS "nextAttemptAt"
       FROM deliveries d JOIN events e ON e.id = d.event_id JOIN tickets t ON t.id = e.ticket_id
       WHERE d.webhook_id = $1 AND ($2::text[] IS NULL OR d.state = ANY($2)) AND ($3::bigint IS NULL OR d.event_id < $3)
       ORDER BY d.event_id DESC LIMIT $4`,
      [id, states, after, limit + 1],
    );
    return pageOf(rows, limit, ({ eventId }) => eventId);
  }

  async redeliver(webhookId: string, id: string): Promise<void> {
    const { active } = await this.find(webhookId);
    const delivery = isId(id) && (await this.source.manager.findOneBy(Delivery, { id, webhookId }));
    if (!delivery) throw notFound('delivery');
    if (!active) throw new Refusal('conflict', 'webhook-inactive', 'The webhook is switched off. Switch it on first.');
    await this.source.transaction((manager) => deliverAgain(manager, delivery));
  }

  private async find(id: string): Promise<Webhook> {
    const webhook = isId(id) && (await this.source.manager.findOneBy(Webhook, { id }));
    if (!webhook) throw notFound('webhook');
    return webhook;
  }

  private async checkTarget(text: string): Promise<void> {
    const url = new URL(text);
    try {
      await resolveTarget(url, this.settings.KEELMARK_ALLOW_PRIVATE_WEBHOOKS);
    } catch (error) {
      if (error instanceof PrivateTargetError) throw new Refusal('invalid', 'private-target', error.message);
      throw new Refusal('invalid', 'unknown-host', `The host ${url.hostname} could not be found.`);
    }
  }
}
