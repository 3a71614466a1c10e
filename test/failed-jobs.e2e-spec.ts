import { upload } from './support/client.js';
import { until } from './support/command.js';
import { useService } from './support/service.js';
import { startSmtp } from './support/smtp.js';

const service = useService({ flags: ['--no-worker'] });
const failedJob = ({ id }) =>
  until(async () => (await service.admin.all('jobs/failed?limit=1')).find(({ ticketId }) => ticketId === id));
const discard = ({ id }) => service.admin.request('DELETE', `jobs/${id}`);
/** As if the jobs had taken their worker down time after time. */
const doom = (kind) => service.sql('UPDATE outbox SET starts = 100 WHERE kind = $1', [kind]);

it('retries a failed check through its ticket, and tells the admins of it', async () => {
  const { yard, admin, surveyor } = service;
  const smtp = await startSmtp();
  const ticket = await yard.send('tickets', upload('vlgc-2027'));
  const abandoned = await yard.send('tickets', upload('vlgc-2027'));
  await doom('check');
  const worker = await service.addWorker({ SMTP_URL: smtp.url });
  const job = await failedJob(ticket);
  expect(job).toMatchObject({ kind: 'check', ticketNumber: ticket.number, discardable: true });
  expect((await smtp.mailTo('admin@example.org', new RegExp(ticket.number))).text).toContain(job.error);

  expect((await surveyor.post(`jobs/${job.id}/retry`)).status).toBe(403);
  await admin.send(`jobs/${job.id}/retry`);
  expect((await yard.checked(ticket)).state).toBe('queued');
  expect((await yard.all(`tickets/${ticket.id}/history`))[2]).toMatchObject({
    type: 'ticket.retried',
    state: 'checking',
    actor: { role: 'admin' },
  });
  expect((await admin.post(`jobs/${job.id}/retry`)).status).toBe(404);

  const unwanted = await failedJob(abandoned);
  await yard.act(abandoned, 'withdraw');
  expect((await admin.post(`jobs/${unwanted.id}/retry`)).body.code).toBe('wrong-state');
  expect((await discard(unwanted)).status).toBe(204);
  expect(await admin.all('jobs/failed')).toEqual([]);
  await until(async () => (await service.sql('SELECT FROM outbox')).length === 0);
  await worker.stop();
  await smtp.stop();
});

it('never discards a report, nor a job that has not failed, and owes no mail without SMTP_URL', async () => {
  const { yard, admin, surveyor } = service;
  const submitted = await yard.send('tickets', upload('vlgc-2027'));
  const [owed] = await service.sql('SELECT id FROM outbox');
  for (const job of [owed, { id: 'nonsense' }]) expect((await discard(job)).status).toBe(404);
  const worker = await service.addWorker();
  const ticket = await yard.checked(submitted);
  await worker.stop();
  await surveyor.act(ticket, 'claim');
  await surveyor.acceptAll(ticket);
  await surveyor.act(ticket, 'approve', { acknowledgeScope: true });
  await doom('report');
  await service.addWorker();

  const job = await failedJob(ticket);
  expect(job).toMatchObject({ kind: 'report', discardable: false });
  expect((await discard(job)).body).toMatchObject({ status: 409, code: 'report-owed' });
  const answers = await Promise.all([1, 2, 3].map(() => admin.post(`jobs/${job.id}/retry`)));
  expect(answers.map(({ status }) => status).sort()).toEqual([204, 404, 404]);
  await yard.ticketWhen(ticket, ({ report }) => report);
  await until(async () => (await service.sql('SELECT FROM outbox')).length === 0, 'an empty outbox');
});
