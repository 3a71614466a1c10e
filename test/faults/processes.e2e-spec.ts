import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { Client, upload } from '../support/client.js';
import { scratchFolder, until } from '../support/command.js';
import { useService } from '../support/service.js';
import {
  approve,
  ENV,
  expectPromisesKept,
  gate,
  jobOf,
  onBothQueues,
  send,
  SMALL,
  started,
  STORING_CHECK,
} from './scene.js';

const folder = scratchFolder();

/** Returns once the API has begun on the request and has been sent half of it. */
async function halfUpload(url, token) {
  const form = new Response(upload(SMALL, { 'drawing.dwg': Buffer.alloc(300_000, 7) }));
  const body = Buffer.from(await form.arrayBuffer());
  const headers = {
    authorization: `Bearer ${token}`,
    'content-type': form.headers.get('content-type'),
    'content-length': body.length,
    expect: '100-continue',
  };
  const outgoing = request(`${url}/api/v1/tickets`, { method: 'POST', headers }).on('error', () => undefined);
  await once(outgoing, 'continue');
  await new Promise((sent) => outgoing.write(body.subarray(0, 150_000), sent));
  return {
    cut: () => outgoing.destroy(),
    finish: async () => (await once(outgoing.end(body.subarray(150_000)), 'response'))[0],
  };
}

onBothQueues((queue) => {
  const service = useService({ queue, env: ENV, flags: ['--no-worker'] });
  const counts = () => service.sql('SELECT (SELECT count(*) FROM tickets) tickets, (SELECT count(*) FROM files) files');
  let worker;

  it('keeps a submission whose API is killed after the commit, and none of one that is cut off before', async () => {
    const api = await service.addApi();
    const yard = new Client(api.url, service.yard.token);
    const ticket = await send(yard);
    const before = await counts();
    (await halfUpload(service.url, yard.token)).cut();
    await halfUpload(api.url, yard.token);
    const lock = await service.hold('LOCK outbox IN SHARE MODE');
    const submit = (client) => client.post('tickets', upload('vlgc-2027'), { 'idempotency-key': 'again' });
    const unanswered = submit(yard).catch(() => 'no answer');
    await lock.blocks();
    await api.stop('SIGKILL');
    await lock.release();
    expect(await unanswered).toBe('no answer');
    expect(await counts()).toEqual(before);
    expect(await jobOf(service, ticket)).toMatchObject({ enqueued_at: null });

    // As a worker leaves it that dies between taking a job from the outbox and sending it.
    await service.sql('UPDATE outbox SET enqueued_at = now()');
    const { body: again } = await submit(service.yard);
    worker = await service.addWorker();
    await expectPromisesKept(service, [ticket, again]);
    expect(await service.yard.all('tickets')).toMatchObject([{ state: 'queued' }, { state: 'queued' }]);
  });

  it('stores one result and one report when a worker is killed in the middle of both', async () => {
    const approved = await service.yard.submit(SMALL);
    const check = await service.hold(STORING_CHECK);
    const ticket = await send(service.yard);
    await check.blocks();
    // The signed PDFs are written before the report's row.
    const drawing = await service.hold('LOCK generated_keys');
    await approve(service, approved);
    const report = await service.hold('SELECT FROM reports FOR UPDATE');
    await drawing.release();
    await report.blocks();
    await worker.stop('SIGKILL');
    await Promise.all([check.release(), report.release()]);

    worker = await service.addWorker();
    await expectPromisesKept(service, [approved, ticket]);
    expect((await service.yard.checked(ticket)).state).toBe('queued');
  });

  it('stores one result when a check outlasts its lock and is delivered to a second worker', async () => {
    const slow = gate(folder);
    const ticket = await send(service.yard, slow.design());
    await started(service, ticket);
    worker.child.kill('SIGSTOP');
    const second = await service.addWorker();
    await started(service, ticket, 2);
    const lock = await service.hold('SELECT FROM outbox FOR KEY SHARE');
    worker.child.kill('SIGCONT');
    slow.open();
    await until(
      async () =>
        (
          await service.sql(
            `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock' AND query LIKE 'DELETE FROM "outbox"%'`,
          )
        ).length === 2,
      'both runs to store their result',
    );
    await lock.release();
    await expectPromisesKept(service, [ticket]);
    expect((await second.stop()).code).toBe(0);
  });

  it('takes the locks away from a worker that freezes inside a transaction', async () => {
    const slow = gate(folder);
    const ticket = await send(service.yard, slow.design());
    // By then the worker holds the lock that every change of every ticket needs.
    const lock = await service.hold('LOCK events IN SHARE MODE');
    slow.open();
    await lock.blocks();
    worker.child.kill('SIGSTOP');
    await lock.release();
    const other = await send(service.otherYard);
    worker.child.kill('SIGCONT');
    await expectPromisesKept(service, [ticket, other]);
    expect((await service.yard.checked(ticket)).state).toBe('queued');
  });

  it('finishes running jobs and requests on SIGTERM, and takes no new ones', async () => {
    const slow = gate(folder);
    const ticket = await send(service.yard, slow.design());
    await started(service, ticket);
    const api = await service.addApi();
    const uploading = await halfUpload(api.url, service.yard.token);
    const exits = Promise.all([worker.stop(), api.stop()]);
    await Promise.all([worker.printed(/draining/), api.printed(/draining/)]);
    await until(
      () =>
        fetch(`${api.url}/health`).then(
          () => false,
          () => true,
        ),
      'the port to close',
    );

    const response = await uploading.finish();
    const late = await json(response);
    slow.open();
    expect(await exits).toMatchObject([{ code: 0 }, { code: 0 }]);
    expect(response.statusCode).toBe(202);
    expect((await service.yard.read(`tickets/${ticket.id}`)).state).toBe('queued');
    expect(await jobOf(service, late)).toMatchObject({ starts: 0 });
  });
});
