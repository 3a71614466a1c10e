import { hashPassword } from '../libs/accounts/src/passwords.js';
import { until } from './support/command.js';
import { follow } from './support/event-stream.js';
import { useService } from './support/service.js';

const service = useService();
let second;
beforeAll(async () => {
  second = await service.addApi();
});
const idsOf = ({ events }) => events.map(({ id }) => id);

it('tells listeners on every API process, and a yard only of its own', async () => {
  const { yard, otherYard, surveyor } = service;
  const [near, far, own] = await Promise.all([
    follow(surveyor),
    follow(surveyor, { url: second.url }),
    follow(yard, { url: second.url }),
  ]);
  await otherYard.submit({});
  const ticket = await yard.submit('vlgc-2027');
  await surveyor.act(ticket, 'claim');
  const [claimed] = await Promise.all([far, near, own].map((stream) => stream.seen('ticket.claimed', ticket)));

  expect(claimed.data).toMatchObject({
    id: claimed.id,
    ticketNumber: ticket.number,
    state: 'in-review',
    revision: 1,
    actor: { id: surveyor.user.id, role: 'surveyor' },
    at: expect.stringMatching(/^\d{4}-.*Z$/),
  });
  expect(far.events).toHaveLength(5);
  expect(near.events).toEqual(far.events);
  expect(own.events).toEqual(far.events.slice(2));
});

it('resumes on another process with no gap and no repeat, while events keep coming', async () => {
  const { yard, otherYard } = service;
  const first = await follow(yard);
  await first.seen('ticket.invalid', await yard.submit({}));
  first.close();
  const [after] = idsOf(first);
  await otherYard.submit({});
  const [byHeader, byQuery] = await Promise.all([
    follow(yard, { url: second.url, query: 'lastEventId=0', headers: { 'Last-Event-ID': `${after}` } }),
    follow(yard, { url: second.url, query: `lastEventId=${after}` }),
    ...Array.from({ length: 6 }, () => yard.submit({})),
  ]);
  const owed = await service.sql(
    'SELECT e.id FROM events e JOIN tickets t ON t.id = ticket_id WHERE e.id > $1 AND yard_id = $2 ORDER BY 1',
    [after, yard.user.organisationId],
  );
  expect(owed).toHaveLength(13);
  for (const stream of [byHeader, byQuery]) {
    await until(() => stream.events.length >= owed.length);
    expect(idsOf(stream)).toEqual(owed.map(({ id }) => id));
  }
});

it('follows one ticket, and refuses what it cannot follow', async () => {
  const { yard, otherYard, nobody } = service;
  const ticket = await yard.submit({});
  const stream = await follow(yard, { query: `ticket=${ticket.number}&lastEventId=0` });
  const fromTheFuture = await follow(yard, { query: 'lastEventId=999999999' });
  await yard.submit({});
  await yard.act(ticket, 'withdraw');
  await Promise.all([stream, fromTheFuture].map((it) => it.seen('ticket.withdrawn', ticket)));
  expect(stream.events.map(({ event }) => event)).toEqual(['ticket.submitted', 'ticket.invalid', 'ticket.withdrawn']);
  expect((await otherYard.get(`events?ticket=${ticket.id}`)).status).toBe(404);
  expect((await yard.get('events', { 'Last-Event-ID': 'yesterday' })).status).toBe(400);
  expect((await nobody.get('events')).status).toBe(401);
});

it.each([
  ['Revoked', 'DELETE FROM credentials WHERE user_id = $1'],
  ['Expired', 'UPDATE credentials SET expires_at = now() WHERE user_id = $1'],
  ['Deactivated', 'UPDATE users SET active = false WHERE id = $1'],
  ['Moved', `UPDATE users SET role = 'admin' WHERE id = $1`],
])('%s: the stream ends before the next event', async (name, statement) => {
  const client = await service.account(name, 'surveyor');
  const stream = await follow(client, { url: second.url });
  await service.sql(statement, [client.user.id]);
  await service.yard.submit({});
  await stream.closed;
  expect(stream.events).toEqual([]);
});

it('streams to a browser until it signs out', async () => {
  const { yard, nobody } = service;
  const cookieIn = ({ headers }) => headers.get('set-cookie').split(';')[0];
  const browserOf = (answer) => ({ cookie: cookieIn(answer), 'X-CSRF-Token': answer.body.csrfToken });
  const password = 'a long enough password';
  await service.sql('UPDATE users SET password_hash = $2 WHERE id = $1', [yard.user.id, await hashPassword(password)]);
  const visitor = browserOf(await nobody.get('session'));
  const headers = browserOf(await nobody.post('session', { email: yard.user.email, password }, visitor));

  const stream = await follow(nobody, { url: second.url, headers });
  await stream.seen('ticket.invalid', await yard.submit({}));
  await nobody.request('DELETE', 'session', undefined, headers);
  await yard.submit({});
  await stream.closed;
  expect(stream.events).toHaveLength(2);
});

it('loses nothing for a slow client, holds up nobody, and stops with streams open', async () => {
  const count = 3000;
  const ticket = await service.yard.submit({});
  const [slow, stalled, quick] = await Promise.all([1, 2, 3].map(() => follow(service.admin, { url: second.url })));
  for (const { response } of [slow, stalled]) response.pause();
  // Far more than the sockets' buffers hold.
  await service.sql(
    `INSERT INTO events (ticket_id, sequence, type, at, actor, revision, state, data, previous_hash, hash)
     SELECT $1, 10 + n, 'comment.opened', now(), json_build_object('name', repeat('x', 5000)), 1, 'invalid', '{}', '', ''
     FROM generate_series(1, ${count}) n`,
    [ticket.id],
  );
  await service.sql('NOTIFY events');
  await until(() => quick.events.length >= count);
  slow.response.resume();
  await until(() => slow.events.length >= count);
  expect(idsOf(slow)).toEqual(idsOf(quick));
  expect(new Set(idsOf(slow)).size).toBe(count);

  expect((await second.stop()).code).toBe(0);
  await quick.closed;
  stalled.close();
});
