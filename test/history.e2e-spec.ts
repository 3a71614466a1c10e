import { createHash } from 'node:crypto';
import { stringify } from 'safe-stable-stringify';
import { useService } from './support/service.js';

const service = useService();
const digest = ({ id, hash, ...fields }) => createHash('sha256').update(stringify(fields)).digest('hex');

async function withdrawnTicket() {
  const ticket = await service.yard.submit({});
  await service.yard.revise(ticket, {});
  await service.yard.act({ ...ticket, revision: 2 }, 'withdraw', { reason: '取り下げ "now"\n' });
  return ticket;
}
const verify = ({ id }) => service.yard.read(`tickets/${id}/history/verification`);

it('lists a history that a reader can recompute', async () => {
  const ticket = await withdrawnTicket();
  const events = await service.yard.all(`tickets/${ticket.number}/history?limit=2`);
  expect(events.map(({ type, revision, actor }) => [type, revision, actor?.role])).toEqual([
    ['ticket.submitted', 1, 'yard'],
    ['ticket.invalid', 1, undefined],
    ['ticket.revised', 2, 'yard'],
    ['ticket.invalid', 2, undefined],
    ['ticket.withdrawn', 2, 'yard'],
  ]);
  const hashes = events.map(digest);
  expect(events.map(({ hash }) => hash)).toEqual(hashes);
  expect(events.map(({ previousHash }) => previousHash)).toEqual(['0'.repeat(64), ...hashes.slice(0, -1)]);
  expect(await verify(ticket)).toEqual({ valid: true, length: 5, hash: hashes[4], fault: null });
  for (const path of ['history', 'history/verification']) {
    expect((await service.otherYard.get(`tickets/${ticket.id}/${path}`)).status).toBe(404);
  }
});

it.each([
  ['changed', 3, [`UPDATE events SET data = '{}' WHERE ticket_id = $1 AND sequence = 3`]],
  ['changed', 1, [`UPDATE events SET at = at - interval '1 ms' WHERE ticket_id = $1`]],
  ['removed', 2, ['DELETE FROM events WHERE ticket_id = $1 AND sequence = 2']],
  ['cut-off', 4, ['DELETE FROM events WHERE ticket_id = $1 AND sequence > 3']],
  ['cut-off', 1, ['DELETE FROM events WHERE ticket_id = $1']],
  ['added', 5, ['UPDATE tickets SET history_length = 4 WHERE id = $1']],
  [
    'unlinked',
    2,
    [
      'UPDATE events SET sequence = -sequence WHERE ticket_id = $1 AND sequence IN (2, 3)',
      'UPDATE events SET sequence = 5 + sequence WHERE ticket_id = $1 AND sequence < 0',
    ],
  ],
])('finds the fault %s at event %i', async (kind, sequence, statements) => {
  const ticket = await withdrawnTicket();
  for (const statement of statements) await service.sql(statement, [ticket.id]);
  expect(await verify(ticket)).toMatchObject({ valid: false, fault: { kind, sequence } });
});

it.each([
  [3, 'unlinked', 4],
  [5, 'changed', 5],
])('is not fooled when event %i is given a hash to match its change', async (changed, kind, sequence) => {
  const ticket = await withdrawnTicket();
  const event = (await service.yard.all(`tickets/${ticket.id}/history`))[changed - 1];
  await service.sql(`UPDATE events SET data = '{}', hash = $2 WHERE id = $1`, [
    event.id,
    digest({ ...event, data: {} }),
  ]);
  expect((await verify(ticket)).fault).toMatchObject({ kind, sequence });
});
