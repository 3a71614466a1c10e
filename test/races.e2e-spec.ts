import { Client, upload } from './support/client.js';
import { useService } from './support/service.js';

const ROUNDS = 6;
const service = useService();

let secondApi;
beforeAll(async () => {
  secondApi = await service.addApi();
});

/** The same user through another API process, so that only the database can settle a race. */
const elsewhere = ({ token }) => new Client(secondApi.url, token);
const statuses = (answers) => answers.map(({ status }) => status).sort();
const act = (client, ticket, action, more = {}) =>
  client.post(`tickets/${ticket.id}/${action}`, { revision: ticket.revision, ...more });
const approve = (client, ticket) => act(client, ticket, 'approve', { acknowledgeScope: true });

async function readyToApprove() {
  const ticket = await service.yard.submit('chemical-tanker-2026');
  await service.surveyor.act(ticket, 'claim');
  return service.surveyor.acceptAll(ticket);
}

async function historyOf(ticket) {
  return (await service.yard.all(`tickets/${ticket.id}/history`)).map(({ type }) => type);
}

/** Gives each side in turn a head start of a few milliseconds, so that both orders come up. */
function race(round, ...runners) {
  const wait = (index) => new Promise((resolve) => setTimeout(resolve, index === round % 2 ? round * 6 : 0));
  return Promise.all(runners.map((run, index) => wait(index).then(run)));
}

const rounds = Array.from({ length: ROUNDS }, (_, round) => round);

it.each(rounds)('gives a ticket to one of two who claim it (%i)', async () => {
  const ticket = await service.yard.submit('chemical-tanker-2026');
  const answers = await Promise.all([
    act(service.surveyor, ticket, 'claim'),
    act(elsewhere(service.otherSurveyor), ticket, 'claim'),
  ]);
  expect(statuses(answers)).toEqual([200, 409]);
  const winner = answers[0].status === 200 ? service.surveyor : service.otherSurveyor;
  expect((await service.yard.read(`tickets/${ticket.id}`)).assignee.id).toBe(winner.user.id);
  expect((await historyOf(ticket)).filter((type) => type === 'ticket.claimed')).toHaveLength(1);
});

it.each(rounds)('orders one report for two approvals (%i)', async () => {
  const ticket = await readyToApprove();
  const answers = await Promise.all([approve(service.surveyor, ticket), approve(elsewhere(service.surveyor), ticket)]);
  expect(statuses(answers)).toEqual([200, 409]);
  expect(await service.sql('SELECT status FROM reports WHERE ticket_id = $1', [ticket.id])).toEqual([
    { status: 'valid' },
  ]);
});

it.each(rounds)('never approves a revision that its surveyor did not see (%i)', async (round) => {
  const ticket = await readyToApprove();
  const [approval, revision] = await race(
    round,
    () => approve(service.surveyor, ticket),
    () => elsewhere(service.yard).post(`tickets/${ticket.id}/revisions`, upload('vlgc-2027-first-try')),
  );
  expect(revision.status).toBe(202);
  expect([200, 409]).toContain(approval.status);
  expect(await service.yard.checked(ticket)).toMatchObject({ state: 'in-review', revision: 2 });
  expect(await service.sql('SELECT revision FROM reports WHERE ticket_id = $1', [ticket.id])).toEqual(
    approval.status === 200 ? [{ revision: 1 }] : [],
  );
});

it.each(rounds)('never approves past a design comment (%i)', async (round) => {
  const ticket = await readyToApprove();
  const [approval, comment] = await race(
    round,
    () => approve(service.surveyor, ticket),
    () => act(elsewhere(service.principal), ticket, 'comments', { kind: 'design', text: 'Show the weld detail.' }),
  );
  const history = await historyOf(ticket);
  if (approval.status === 200) {
    expect(history.slice(0, history.indexOf('ticket.approved'))).not.toContain('comment.opened');
  } else {
    expect(comment.status).toBe(201);
    expect(approval.body).toMatchObject({ status: 409, blockers: [{ count: 1 }] });
  }
});

it('opens one ticket for an Idempotency-Key that is sent many times at once', async () => {
  const send = (client, design = 'vlgc-2027') => client.post('tickets', upload(design), { 'Idempotency-Key': 'once' });
  const before = (await service.yard.all('tickets')).length;
  const answers = await Promise.all(rounds.flatMap(() => [send(service.yard), send(elsewhere(service.yard))]));
  expect(new Set(answers.map(({ status, body }) => `${status} ${body.id}`)).size).toBe(1);
  expect(answers[0].status).toBe(202);
  expect(await service.yard.all('tickets')).toHaveLength(before + 1);

  expect((await send(service.yard, 'vlgc-2019')).status).toBe(422);
  expect((await send(service.otherYard)).body.id).not.toBe(answers[0].body.id);
});
