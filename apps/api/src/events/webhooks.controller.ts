import { Body, Controller, Delete, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { line } from '#accounts';
import { EVENT_TYPES, type Webhook as StoredWebhook, Webhooks } from '#review';
import { Endpoint } from '../http/endpoint.js';
import { type List, listOf, oneOrMore, paging, toList } from '../http/paging.js';
import { Instant } from '../resources/result.js';

const DELIVERY_STATES = ['pending', 'delivered', 'failed'] as const;

const Fields = z.object({
  url: line(2000).pipe(z.url({ protocol: /^https?$/, error: 'must be an http or https address' })),
  events: z.array(z.enum(EVENT_TYPES)).min(1).max(100).nullable().describe('Null for all of them.'),
  active: z.boolean(),
});
const NewWebhook = z.strictObject({
  url: Fields.shape.url,
  events: Fields.shape.events.default(null),
  active: Fields.shape.active.default(true),
});
const WebhookChange = Fields.partial().strict();

export const Webhook = Fields.extend({ id: z.uuid(), url: z.string(), createdAt: Instant });
export type Webhook = z.infer<typeof Webhook>;
const AddedWebhook = Webhook.extend({ secret: z.string().describe('For checking signatures. Shown only now.') });

export const Delivery = z.object({
  id: z.uuid().describe('Sent as the webhook-id header.'),
  eventId: z.int(),
  type: z.enum(EVENT_TYPES),
  at: Instant,
  ticketId: z.uuid(),
  ticketNumber: z.string(),
  state: z.enum(DELIVERY_STATES),
  attempts: z.array(z.object({ at: Instant, status: z.int().nullable(), error: z.string().nullable() })),
  nextAttemptAt: Instant.nullable(),
});
export type Delivery = z.infer<typeof Delivery>;

const WebhookQuery = z.object(paging(z.tuple([z.int().min(0).max(1e14), z.uuid()])));
const DeliveryQuery = z.object({ state: oneOrMore(DELIVERY_STATES), ...paging(z.int()) });

@ApiTags('Webhooks')
@Controller('webhooks')
export class WebhooksController {
  constructor(private readonly webhooks: Webhooks) {}

  @Get()
  @Endpoint({ summary: 'The webhooks, oldest first', access: ['admin'], returns: listOf(Webhook) })
  async list(@Query({ schema: WebhookQuery }) { limit, cursor }: z.infer<typeof WebhookQuery>): Promise<List<Webhook>> {
    return toList(await this.webhooks.list({ limit, after: cursor }), present);
  }

  @Post()
  @Endpoint({ summary: 'Add a webhook', access: ['admin'], status: 201, returns: AddedWebhook })
  async add(@Body({ schema: NewWebhook }) body: z.infer<typeof NewWebhook>): Promise<z.infer<typeof AddedWebhook>> {
    const webhook = await this.webhooks.add(body);
    return { ...present(webhook), secret: webhook.secret };
  }

  @Patch(':webhook')
  @Endpoint({ summary: 'Change a webhook, or switch it off or on', access: ['admin'], returns: Webhook })
  async change(
    @Param('webhook') id: string,
    @Body({ schema: WebhookChange }) body: z.infer<typeof WebhookChange>,
  ): Promise<Webhook> {
    return present(await this.webhooks.change(id, body));
  }

  @Delete(':webhook')
  @Endpoint({ summary: 'Delete a webhook and its deliveries', access: ['admin'] })
  remove(@Param('webhook') id: string): Promise<void> {
    return this.webhooks.remove(id);
  }

  @Get(':webhook/deliveries')
  @Endpoint({ summary: 'A webhook’s deliveries, latest first', access: ['admin'], returns: listOf(Delivery) })
  async deliveries(
    @Param('webhook') id: string,
    @Query({ schema: DeliveryQuery }) { state, limit, cursor }: z.infer<typeof DeliveryQuery>,
  ): Promise<List<Delivery>> {
    return toList(await this.webhooks.deliveries(id, state, { limit, after: cursor }), (delivery) => ({
      ...delivery,
      at: delivery.at.toISOString(),
      nextAttemptAt: delivery.nextAttemptAt?.toISOString() ?? null,
    }));
  }

  @Post(':webhook/deliveries/:delivery/redeliver')
  @Endpoint({ summary: 'Send a delivery again now', access: ['admin'] })
  redeliver(@Param('webhook') id: string, @Param('delivery') delivery: string): Promise<void> {
    return this.webhooks.redeliver(id, delivery);
  }
}

function present({ id, url, events, active, createdAt }: StoredWebhook): Webhook {
  return { id, url, events, active, createdAt: createdAt.toISOString() };
}
