import { Client, upload } from './support/client.js';
import { follow } from './support/event-stream.js';
import { freePort } from '../libs/database/src/embedded/free-port.js';
import { startProxy } from './support/proxy.js';
import { useService } from './support/service.js';
import { PASSWORD, secretOf, statusesOf, Visitor } from './support/visitor.js';

const PUBLIC = 'https://review.example.org';
const LIMIT = 20;
const MB = 1024 * 1024;

// The service announces its public address, so its own port is chosen here, and every request goes through the proxy.
const service = useService(async () => ({
  env: {
    PORT: `${await freePort()}`,
    KEELMARK_URL: PUBLIC,
    KEELMARK_PROXIES: '1',
    KEELMARK_RATE_LIMIT: `${LIMIT}`,
    KEELMARK_MAX_PACKAGE_MB: '1',
    KEELMARK_MAX_ATTACHMENT_MB: '2',
    KEELMARK_MAX_UPLOAD_MB: '3',
  },
}));
let proxy;
beforeAll(async () => {
  proxy = Object.assign(await startProxy(), { target: `http://127.0.0.1:${service.env.PORT}` });
});
afterAll(() => proxy?.stop());

const through = ({ token }) => new Client(proxy.url, token);
const from = (address) => ({ 'x-test-client': address });
const burst = (count, send) => Promise.all(Array.from({ length: count }, (_, index) => send(index)));
const oneTooMany = (status) => [...Array(LIMIT).fill(status), 429];

describe('behind a proxy', () => {
  it('links name the public address, and the cookie is for https alone', async () => {
    const { link } = await through(service.admin).send('users', { email: 'new@example.org', role: 'surveyor' });
    expect(new URL(link).origin).toBe(PUBLIC);

    const visitor = await Visitor.arrive(proxy.url, from('192.0.2.1'));
    const { headers } = await visitor.post('password', { link: secretOf(link), password: PASSWORD });
    expect(headers.get('set-cookie')).toMatch(/^__Host-keelmark=.*; HttpOnly; Secure/);
    expect(headers.get('strict-transport-security')).toBe('max-age=31536000');
    expect(await visitor.read('me')).toMatchObject({ email: 'new@example.org' });
  });

  it('events arrive while their stream is open, which asks not to be buffered', async () => {
    const stream = await follow(through(service.surveyor));
    const ticket = await through(service.yard).send('tickets', upload('vlgc-2027'));
    await stream.seen('ticket.submitted', ticket);
    expect(stream.response.headers['x-accel-buffering']).toBe('no');
    stream.close();
  });
});

describe('the rate limit', () => {
  it('counts a visitor by the address that the proxy saw, whatever the visitor claims', async () => {
    const nobody = through(service.nobody);
    const claiming = (index) => ({ ...from('192.0.2.2'), 'x-forwarded-for': `198.51.100.${index}` });
    expect(statusesOf(await burst(LIMIT + 1, (index) => nobody.get('session', claiming(index))))).toEqual(
      oneTooMany(200),
    );

    expect((await nobody.get('session', from('192.0.2.3'))).status).toBe(200);
    expect((await nobody.get('/health', from('192.0.2.2'))).status).toBe(200);
    expect((await through(service.principal).get('me', from('192.0.2.2'))).status).toBe(200);
  });

  it('counts wrong tokens by their address', async () => {
    const answers = await burst(LIMIT + 1, (index) =>
      through({ token: `wrong-${index}` }).get('me', from('192.0.2.4')),
    );
    expect(statusesOf(answers)).toEqual(oneTooMany(401));
  });

  it('counts an account wherever it is, says when to come back, and writes nothing', async () => {
    const yard = await service.account('busy', 'yard', 'Busy Example Shipyard');
    const stored = () => service.sql('SELECT (SELECT count(*) FROM tickets) tickets, sum(count) FROM rate_windows');
    const before = await stored();
    const answers = await burst(LIMIT + 1, (index) => through(yard).get('me', from(`203.0.113.${index}`)));
    expect(statusesOf(answers)).toEqual(oneTooMany(200));

    const { status, headers, body } = await through(yard).post(
      'tickets',
      upload('vlgc-2027', { 'a.pdf': Buffer.alloc(MB) }),
    );
    expect([status, body.code, headers.get('retry-after')]).toEqual([429, 'too-many', `${body.retryAfter}`]);
    expect(body.retryAfter).toBeGreaterThan(0);
    expect(body.retryAfter).toBeLessThanOrEqual(60);
    expect(await stored()).toEqual(before);
  });
});

describe('a size limit', () => {
  const tooLarge = new File([Buffer.alloc(MB + 1)], 'design.json');
  const full = Buffer.alloc(2 * MB);

  it.each([
    ['a package', 'tickets', upload(tooLarge), 'file-too-large'],
    ['an attachment', 'tickets', upload('vlgc-2027', { 'a.pdf': Buffer.alloc(2 * MB + 1) }), 'file-too-large'],
    ['a whole upload', 'tickets', upload('vlgc-2027', { 'a.pdf': full, 'b.pdf': full }), 'upload-too-large'],
    ['a pre-check', 'checks', { note: 'x'.repeat(MB) }, 'file-too-large'],
    ['any other JSON', 'tokens', { name: 'x'.repeat(MB) }, 'payload-too-large'],
  ])('on %s answers 413, and opens no ticket', async (_, path, body, code) => {
    expect(await through(service.otherYard).post(path, body)).toMatchObject({ status: 413, body: { code } });
    expect(await through(service.otherYard).all('tickets')).toEqual([]);
  });

  it('lets a file of exactly that size through', async () => {
    expect((await through(service.yard).post('tickets', upload('vlgc-2027', { 'a.pdf': full }))).status).toBe(202);
  });
});
