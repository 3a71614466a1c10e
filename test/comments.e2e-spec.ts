import { example } from './support/examples.js';
import { useService } from './support/service.js';

const service = useService();
const refusal = async (client, ticket, path, body) => {
  const answer = await client.post(`tickets/${ticket.id}/${path}`, { revision: ticket.revision, ...body });
  return [answer.status, answer.body.code];
};

it('holds an approval until each design comment is closed, and passes survey comments to the report', async () => {
  const { yard, surveyor } = service;
  const ticket = await yard.submit('vlgc-2027');
  await surveyor.act(ticket, 'claim');
  await surveyor.acceptAll(ticket);
  const comment = await surveyor.act(ticket, 'comments', { text: 'Which grade?' });
  expect(comment).toMatchObject({ id: '1', number: 1, kind: 'design', open: true, finding: null, role: 'surveyor' });
  await surveyor.act(ticket, 'comments', { kind: 'survey', text: 'Verify the welds on board.' });

  const blocked = await surveyor.post(`tickets/${ticket.id}/approve`, { revision: 1, acknowledgeScope: true });
  expect(blocked.body).toMatchObject({ status: 409, blockers: [{ kind: 'comments', count: 1, comments: [1] }] });
  expect(await yard.all(`tickets?text=${ticket.number}`)).toMatchObject([{ openComments: 1 }]);

  await yard.act(ticket, 'comments/1/replies', { text: 'KL33。' });
  expect(await surveyor.act(ticket, 'comments/1/close')).toMatchObject({
    open: false,
    closedBy: 'surveyor',
    replies: [{ text: 'KL33。', by: 'yard' }],
  });
  expect(await yard.all(`tickets/${ticket.id}/comments?limit=1`)).toMatchObject([{ number: 1 }, { number: 2 }]);
  expect(await yard.all(`tickets/${ticket.id}/comments?open=true`)).toMatchObject([{ number: 2 }]);
  expect(await surveyor.approve(ticket)).toMatchObject({ state: 'approved', openComments: 0 });

  const [{ snapshot }] = await service.sql('SELECT snapshot FROM reports WHERE ticket_id = $1', [ticket.id]);
  expect(snapshot.comments).toMatchObject([{ open: false }, { kind: 'survey', open: true }]);
  const events = await service.sql(`SELECT type FROM events WHERE ticket_id = $1 AND type ~ '^comment' ORDER BY id`, [
    ticket.id,
  ]);
  expect(events.map(({ type }) => type.slice(8))).toEqual(['opened', 'opened', 'replied', 'closed']);

  expect(await refusal(surveyor, ticket, 'comments', { text: 'Late.' })).toEqual([409, 'wrong-state']);
  expect(await refusal(surveyor, ticket, 'comments/2/close', { reason: 'Late.' })).toEqual([409, 'wrong-state']);
  expect((await yard.act(ticket, 'comments/2/replies', { text: 'Noted.' })).replies).toHaveLength(1);
});

it('follows a finding from one revision to the next', async () => {
  const { yard, surveyor } = service;
  const first = await yard.submit('vlgc-2027-first-try');
  const swash = async (ticket) =>
    (await yard.findings(ticket, 'rule=nk-c.swash-plate')).find(({ subject }) => subject === 'Swash 2');
  const before = await swash(first);
  await surveyor.act(first, 'comments', { text: 'Too thin.', finding: before.id });

  const second = await yard.revise(first, 'vlgc-2027');
  const comments = () => yard.all(`tickets/${first.id}/comments`);
  expect(await comments()).toMatchObject([{ revision: 1, finding: { id: (await swash(second)).id } }]);
  expect(await refusal(yard, first, 'comments', { text: 'Old.' })).toEqual([409, 'stale-revision']);
  expect(await refusal(yard, second, 'comments', { text: 'Old.', finding: before.id })).toEqual([
    409,
    'stale-revision',
  ]);

  await yard.revise(second, { ...example('vlgc-2027'), tankPlates: [] });
  expect(await comments()).toMatchObject([{ open: true, finding: { id: null, subject: 'Swash 2' } }]);
});

it('refuses what a role may not do, and what makes no sense', async () => {
  const { yard, otherYard, surveyor, admin } = service;
  const ticket = await yard.submit('vlgc-2027');
  const text = 'A question.';
  await yard.act(ticket, 'comments', { text });
  await surveyor.act(ticket, 'comments', { text, kind: 'survey' });
  expect(await refusal(yard, ticket, 'comments', { text, kind: 'survey' })).toEqual([403, 'wrong-role']);
  expect(await refusal(yard, ticket, 'comments/1/close')).toEqual([403, 'wrong-role']);
  expect(await refusal(admin, ticket, 'comments', { text })).toEqual([403, 'wrong-role']);
  expect(await refusal(otherYard, ticket, 'comments', { text })).toEqual([404, 'not-found']);
  expect(await refusal(yard, ticket, 'comments', { text: ' ' })).toEqual([400, 'invalid-request']);
  expect(await refusal(yard, ticket, 'comments', { text, finding: 'r1-9999' })).toEqual([400, 'unknown-finding']);
  expect(await refusal(yard, ticket, 'comments/9/replies', { text })).toEqual([404, 'not-found']);
  expect(await refusal(surveyor, ticket, 'comments/2/close')).toEqual([409, 'survey-comment']);
  expect((await surveyor.act(ticket, 'comments/2/close', { reason: 'Not needed.' })).open).toBe(false);
  expect(await refusal(yard, ticket, 'comments/2/replies', { text })).toEqual([409, 'comment-closed']);
});
