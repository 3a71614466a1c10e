import { Webhook } from 'standardwebhooks';
import { Client } from './support/client.js';
import { until } from './support/command.js';
import { startReceiver } from './support/receiver.js';
import { useService } from './support/service.js';

let receiver;
beforeEach(async () => {
  receiver = await startReceiver();
});
afterEach(() => receiver.stop());

const deliveryWhen = ({ admin }, { id }, holds) =>
  until(async () => (await admin.all(`webhooks/${id}/deliveries?limit=1`)).find(holds), `a delivery: ${holds}`);

describe('where private targets are allowed', () => {
  const service = useService({ env: { KEELMARK_ALLOW_PRIVATE_WEBHOOKS: 'true' } });
  const add = (fields = {}) => service.admin.send('webhooks', { url: receiver.url, ...fields });
  const change = ({ id }, fields) => service.admin.request('PATCH', `webhooks/${id}`, fields);
  afterEach(async () => {
    for (const { id } of await service.admin.all('webhooks')) await service.admin.request('DELETE', `webhooks/${id}`);
  });

  it('sends each webhook the events that it asked for, signed with its own secret', async () => {
    const all = await add({ url: `${receiver.url}/all?key=1` });
    const some = await add({ url: `${receiver.url}/some`, events: ['ticket.withdrawn'] });
    const off = await add({ active: false });
    const ticket = await service.yard.submit({});
    await service.yard.act(ticket, 'withdraw', { reason: '設計変更' });
    await until(() => receiver.requests.length === 4);

    const { body, headers } = await receiver.received(({ path }) => path === '/some');
    expect(new Webhook(some.secret).verify(body, headers)).toMatchObject({
      type: 'ticket.withdrawn',
      data: { ticketId: ticket.id, ticketNumber: ticket.number, state: 'withdrawn', details: { reason: '設計変更' } },
    });
    expect(() => new Webhook(all.secret).verify(body, headers)).toThrow();
    expect(receiver.requests.filter(({ path }) => path === '/all?key=1')).toHaveLength(3);
    expect(await service.admin.all(`webhooks/${off.id}/deliveries`)).toEqual([]);
    expect(await service.admin.all('webhooks?limit=1')).toEqual([all, some, off].map(({ secret, ...shown }) => shown));
  });

  it('tries again under the same id, logs each try, and redelivers when asked', async () => {
    receiver.answer = (response) => response.writeHead(receiver.requests.length === 1 ? 503 : 200).end();
    const webhook = await add({ events: ['ticket.submitted'] });
    await service.yard.submit({});
    const { id, attempts } = await deliveryWhen(service, webhook, ({ state }) => state === 'delivered');
    expect(attempts).toMatchObject([
      { status: 503, error: 'The receiver answered 503.' },
      { status: 200, error: null },
    ]);
    await service.admin.send(`webhooks/${webhook.id}/deliveries/${id}/redeliver`);
    await deliveryWhen(service, webhook, (it) => it.state === 'delivered' && it.attempts.length === 3);
    expect(receiver.requests.map(({ headers }) => headers['webhook-id'])).toEqual([id, id, id]);
  });

  it('switches off a webhook that is gone, and lets an admin retry its job', async () => {
    receiver.answer = (response) => response.writeHead(receiver.requests.length === 1 ? 410 : 200).end();
    const webhook = await add({ events: ['ticket.submitted'] });
    const ticket = await service.yard.submit({});
    const { id } = await deliveryWhen(service, webhook, ({ state }) => state === 'failed');
    expect((await service.admin.post(`webhooks/${webhook.id}/deliveries/${id}/redeliver`)).status).toBe(409);
    expect((await change(webhook, { active: true })).body).toMatchObject({ active: true, events: webhook.events });

    const [job] = await service.admin.all('jobs/failed');
    expect(job).toMatchObject({ kind: 'webhook', ticketNumber: ticket.number });
    await service.admin.send(`jobs/${job.id}/retry`);
    await deliveryWhen(service, webhook, ({ state }) => state === 'delivered');
  });

  it('owes nothing more to a deleted webhook', async () => {
    receiver.answer = (response) => response.writeHead(500).end();
    const webhook = await add();
    await service.yard.submit({});
    await deliveryWhen(service, webhook, ({ attempts, nextAttemptAt }) => attempts.length > 0 && nextAttemptAt);
    expect((await service.admin.request('DELETE', `webhooks/${webhook.id}`)).status).toBe(204);
    expect(await service.sql(`SELECT FROM outbox WHERE kind = 'webhook'`)).toEqual([]);
    expect((await service.admin.get(`webhooks/${webhook.id}/deliveries`)).status).toBe(404);
  });

  it('names what is wrong with a request', async () => {
    const webhook = await add();
    for (const fields of [{ url: 'not an address' }, { url: receiver.url.replace('http', 'ftp') }, { events: ['x'] }]) {
      expect((await change(webhook, fields)).body).toMatchObject({ status: 400, code: 'invalid-request' });
    }
    expect((await change(webhook, {})).status).toBe(200);
    expect((await change({ id: 'nonsense' }, {})).status).toBe(404);
    expect((await service.principal.get('webhooks')).status).toBe(403);
  });
});

describe('by default', () => {
  const service = useService();

  it('refuses a private target when it is registered, and again when it would connect', async () => {
    const target = { url: receiver.url };
    expect((await service.admin.post('webhooks', target)).body).toMatchObject({ status: 400, code: 'private-target' });

    const lenient = await service.addApi({ KEELMARK_ALLOW_PRIVATE_WEBHOOKS: 'true' });
    const webhook = await new Client(lenient.url, service.admin.token).send('webhooks', target);
    expect((await service.admin.request('PATCH', `webhooks/${webhook.id}`, target)).body.code).toBe('private-target');
    await service.yard.submit({});
    const { attempts } = await deliveryWhen(service, webhook, ({ state }) => state === 'failed');
    expect(attempts).toMatchObject([{ status: null, error: expect.stringContaining('private address 127.0.0.1') }]);
    expect(receiver.requests).toEqual([]);
  });
});
