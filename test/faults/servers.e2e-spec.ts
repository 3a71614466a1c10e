import { join } from 'node:path';
import { upload } from '../support/client.js';
import { scratchFolder, until } from '../support/command.js';
import { follow } from '../support/event-stream.js';
import { startPostgres } from '../support/postgres.js';
import { describeWith } from '../support/prerequisites.js';
import { useService } from '../support/service.js';
import { ENV, expectPromisesKept, gate, jobOf, onBothQueues, send, SMALL, started, STORING_CHECK } from './scene.js';

const folder = scratchFolder();

onBothQueues((queue) => {
  const service = useService(async () => ({ queue, env: ENV, postgres: await startPostgres(join(folder, queue)) }));

  it.each(['SIGINT', 'SIGQUIT'])('answers 503 while PostgreSQL is away after %s, and goes on', async (signal) => {
    const { yard, postgres } = service;
    const slow = gate(folder);
    const lock = await service.hold(STORING_CHECK);
    const storing = await send(yard);
    await lock.blocks();
    const checking = await send(yard, slow.design());
    await started(service, checking);
    // Were the outage counted against it, this would be its last try.
    await service.sql('UPDATE outbox SET starts = 12 WHERE id = $1', [(await jobOf(service, checking)).id]);

    await postgres.stop(signal);
    slow.open();
    for (const { status, headers, body } of [await yard.post('tickets', upload(SMALL)), await yard.get('tickets')]) {
      expect([status, body.code, headers.get('retry-after')]).toEqual([503, 'database-unavailable', '5']);
      expect(headers.get('content-type')).toContain('application/problem+json');
    }
    expect((await yard.get('/health')).status).toBe(503);
    await postgres.start();

    const events = await follow(yard);
    const after = await send(yard);
    await events.seen('ticket.checked', after);
    events.close();
    await expectPromisesKept(service, [storing, checking, after]);
    expect(await yard.all('tickets?state=errored')).toEqual([]);
    expect(service.server.output.stderr).not.toContain('job failed');
  });

  it('stops on SIGTERM while PostgreSQL is away', async () => {
    await service.postgres.stop('SIGQUIT');
    expect((await service.server.stop()).code).toBe(0);
  });
});

describeWith('redis', 'when Redis goes', () => {
  const service = useService({ queue: 'redis', env: ENV, flags: ['--no-worker'] });
  let worker;

  it('starts and accepts without it, and does the work once it is there', async () => {
    await service.redis.stop();
    worker = await service.addWorker();
    const ticket = await send(service.yard);
    await until(async () => (await jobOf(service, ticket)).enqueued_at);
    await service.redis.start();
    await expectPromisesKept(service, [ticket]);
  });

  it('loses neither running nor waiting jobs when it comes back empty', async () => {
    const slow = gate(folder);
    const running = [await send(service.yard, slow.design()), await send(service.yard, slow.design())];
    for (const ticket of running) await started(service, ticket);
    const waiting = await send(service.yard);
    await until(async () => (await jobOf(service, waiting)).enqueued_at);
    await service.redis.stop();
    await service.redis.start();
    slow.open();
    await expectPromisesKept(service, [...running, waiting]);
  });

  it('still drains on SIGTERM', async () => {
    const slow = gate(folder);
    const ticket = await send(service.yard, slow.design());
    await started(service, ticket);
    await service.redis.stop();
    const exit = worker.stop();
    await worker.printed(/draining/);
    slow.open();
    expect((await exit).code).toBe(0);
    expect((await service.yard.read(`tickets/${ticket.id}`)).state).toBe('queued');
  });
});
