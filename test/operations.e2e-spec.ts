import { spawnSync } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { devNull } from 'node:os';
import { useBrowser } from './support/browser.js';
import { Client, upload } from './support/client.js';
import { ROOT, until } from './support/command.js';
import { scrape } from './support/metrics.js';
import { describeWith } from './support/prerequisites.js';
import { useService } from './support/service.js';
import { joined, PASSWORD } from './support/visitor.js';

const METRICS_TOKEN = 'a-token-for-prometheus';
const REQUEST_ID = 'the-yards-request';

const service = useService({
  flags: ['--no-worker'],
  env: { KEELMARK_METRICS_TOKEN: METRICS_TOKEN, KEELMARK_LOG_LEVEL: 'debug' },
});
let whileWaiting, worker, workerUrl, ticket;

beforeAll(async () => {
  const form = upload('vlgc-2027', { 'drawing.txt': 'A drawing.' });
  const { body } = await service.yard.post('tickets', form, { 'x-request-id': REQUEST_ID });
  await service.sql(`UPDATE outbox SET due_at = due_at - interval '1 hour' WHERE kind = 'check'`);
  await service.sql(`
    INSERT INTO outbox (kind, subject, owner, priority, created_at, due_at, failed_at)
    VALUES ('mail', '', '', 1, now(), now(), now())`);
  whileWaiting = await scrape(new Client(service.url, METRICS_TOKEN));

  worker = await service.addWorker({ KEELMARK_WORKER_PORT: '0' });
  workerUrl = `http://127.0.0.1:${(await worker.printed(/"port":(\d+)/))[1]}`;
  ticket = await service.surveyor.approve(await service.yard.checked(body));
});

describe('metrics', () => {
  it('show what is waiting, and for how long', () => {
    expect(whileWaiting).toMatchObject({
      'keelmark_queue_depth{kind="check"}': 1,
      'keelmark_queue_depth{kind="mail"}': 0,
      'keelmark_queue_oldest_seconds{kind="mail"}': 0,
      'keelmark_failed_jobs{kind="check"}': 0,
      'keelmark_failed_jobs{kind="mail"}': 1,
      'keelmark_tickets{state="checking"}': 1,
      keelmark_database_up: 1,
    });
    expect(whileWaiting['keelmark_queue_oldest_seconds{kind="check"}']).toBeGreaterThanOrEqual(3600);
  });

  it('time requests by their route, not their address', async () => {
    const samples = await scrape(service.admin);
    expect(samples).toMatchObject({
      'keelmark_queue_depth{kind="check"}': 0,
      'keelmark_tickets{state="approved"}': 1,
      'keelmark_http_request_duration_seconds_count{method="POST",route="/api/v1/tickets/:ticket/claim",status="200"}': 1,
    });
    expect(Object.keys(samples).join()).not.toContain(ticket.id);
  });

  it.each(['check', 'report'])('time a %s in the worker that ran it', async (kind) => {
    const prometheus = new Client(workerUrl, METRICS_TOKEN);
    const waits = `keelmark_job_wait_seconds_count{kind="${kind}"}`;
    await until(async () => (await scrape(prometheus))[waits] === 1, waits);
    expect(
      (await scrape(prometheus))[`keelmark_job_duration_seconds_sum{kind="${kind}",outcome="done"}`],
    ).toBeGreaterThan(0);
  });

  it('open to their own token and an admin’s, on the API and a worker alike', async () => {
    const tokens = [METRICS_TOKEN, service.admin.token, service.principal.token, `${METRICS_TOKEN}x`, undefined];
    for (const url of [service.url, workerUrl]) {
      const answers = await Promise.all(tokens.map((token) => new Client(url, token).get('/metrics')));
      expect(answers.map(({ status }) => status)).toEqual([200, 200, 403, 401, 401]);
      expect(await new Client(url).read('/health')).toEqual({ status: 'ok' });
    }
    expect((await new Client(service.url, METRICS_TOKEN).get('users')).status).toBe(401);
  });
});

describe('the log', () => {
  const entriesOf = ({ output }) =>
    output.stderr
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line));

  it('is JSON, and follows a request into its job in another process', () => {
    expect(entriesOf(service.server)).toContainEqual(
      expect.objectContaining({ requestId: REQUEST_ID, route: '/api/v1/tickets', status: 202 }),
    );
    expect(entriesOf(worker)).toContainEqual(expect.objectContaining({ requestId: REQUEST_ID, job: 'check' }));
  });

  it('holds no secret, even at the level debug', async () => {
    const visitor = await joined(service, 'new@example.org');
    await visitor.post('session', { email: 'new@example.org', password: `not ${PASSWORD}` });
    await service.nobody.request('POST', 'session', `{"password": "${PASSWORD}`, {
      'content-type': 'application/json',
    });
    await service.nobody.read(`/verify/${ticket.report.code}`);
    await service.nobody.get(`me?token=${service.yard.token}`, { 'x-request-id': 'the-last-request' });
    await service.server.printed(/the-last-request/);

    const logged = JSON.stringify([service.server, worker].flatMap(entriesOf));
    const databasePassword = new URL(service.env.DATABASE_URL).password;
    const secrets = [
      'km_',
      '[secret]',
      PASSWORD,
      METRICS_TOKEN,
      visitor.csrfToken,
      ticket.report.code,
      databasePassword,
    ];
    expect(secrets.filter((secret) => logged.includes(secret))).toEqual([]);
  });

  it('stops nothing when it cannot be written', () => {
    const program = `import { log } from '#settings'; log.warn('one'); log.warn('two'); console.log('alive')`;
    const readOnly = openSync(devNull, 'r');
    const options = { cwd: ROOT, stdio: ['ignore', 'pipe', readOnly] };
    const { status, stdout } = spawnSync(process.execPath, ['--input-type=module', '-e', program], options);
    closeSync(readOnly);
    expect([status, `${stdout}`]).toEqual([0, 'alive\n']);
  });

  it('blanks a secret that an error quotes', () => {
    const message = `smtp://me:p@ss@mail.example.org:587/ refused "/set-password#${service.yard.token}" and whsec_a+b/c=`;
    const program = `import { log } from '#settings'; log.warn({ err: new Error(process.argv[1]) })`;
    const { stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', program, message], { cwd: ROOT });
    const { err } = JSON.parse(`${stderr}`);
    expect(err.message).toBe('smtp://[secret]@mail.example.org:587/ refused "/set-password#[secret]" and [secret]');
    expect(err.stack).toContain(err.message);
  });
});

describe('security headers', () => {
  it.each([
    ['/', /^default-src 'none'; script-src 'self'; style-src 'self';/],
    ['/api/docs', /^default-src 'none'; script-src 'self';/],
    ['/verify/CODE', /^default-src 'none';.*'sha256-/],
    // Outside the API's prefix, Express answers a 404 itself.
    ['/assets/none.js', /^default-src 'none'$/],
    ['tickets/TICKET/files/drawing.txt', /^sandbox; default-src 'none'$/],
    ...['/health', '/api/docs-json', 'tickets', 'users', 'none'].map((path) => [
      path,
      /^default-src 'none'; base-uri 'none'/,
    ]),
  ])('are on %s', async (path, policy) => {
    const { headers } = await service.yard.get(path.replace('CODE', ticket.report.code).replace('TICKET', ticket.id));
    expect(Object.fromEntries(headers)).toMatchObject({
      'content-security-policy': expect.stringMatching(policy),
      'referrer-policy': expect.stringMatching(/^(no-referrer|same-origin)$/),
      'x-content-type-options': 'nosniff',
      'x-frame-options': 'SAMEORIGIN',
    });
    expect([headers.get('strict-transport-security'), headers.get('x-powered-by')]).toEqual([null, null]);
  });
});

describeWith('chromium', 'the API’s own page', () => {
  const browser = useBrowser(service);

  it('tries a route under its policy, with nothing from elsewhere', async () => {
    const page = await browser.open(service.nobody, '/api/docs');
    await page.locator('[data-path="/health"]').click();
    await page.getByRole('button', { name: 'Try it out' }).click();
    await page.getByRole('button', { name: 'Execute' }).click();
    expect(await page.locator('.live-responses-table pre').first().innerText()).toContain('"ok"');
  });
});
