import { Client, upload } from './support/client.js';
import { freePort } from '../libs/database/src/embedded/free-port.js';
import { useService } from './support/service.js';
import { joined, PASSWORD, secretOf, statusesOf, Visitor } from './support/visitor.js';

const service = useService({ env: { KEELMARK_PROXIES: '1', KEELMARK_ISSUER: 'Example Review Body' } });
const from = (address, url = service.url) => Visitor.arrive(url, { 'x-forwarded-for': address });
let secure;
beforeAll(async () => {
  const PORT = `${await freePort()}`;
  await service.addApi({ KEELMARK_URL: 'https://review.example.org', PORT });
  secure = `http://127.0.0.1:${PORT}`;
});

describe('a session', () => {
  it('begins with a new cookie, and ends on the server', async () => {
    const { user } = await joined(service, 'first@example.org');
    const visitor = await Visitor.arrive(service.url);
    expect(await visitor.read('session')).toEqual({
      user: null,
      csrfToken: visitor.csrfToken,
      issuer: 'Example Review Body',
      demo: false,
    });
    const before = visitor.cookie;
    const { body, headers } = await visitor.post('session', { email: 'First@Example.org', password: PASSWORD });
    expect(body.user).toEqual({
      id: user.id,
      email: user.email,
      name: user.name,
      role: 'surveyor',
      organisation: null,
    });
    expect(headers.get('set-cookie')).toMatch(/^keelmark=\S+; Path=\/; Expires=[^;]+; HttpOnly; SameSite=Lax$/);
    expect((await service.nobody.get('me', { cookie: before })).status).toBe(401);

    // The cookie alone reads, as EventSource and a download link need.
    const { cookie } = visitor;
    expect((await service.nobody.get('tickets', { cookie: `other=1; ${cookie}` })).status).toBe(200);
    expect((await visitor.request('DELETE', 'session')).body.user).toBeNull();
    expect((await service.nobody.get('tickets', { cookie })).status).toBe(401);
  });

  it('expires, and is no API token', async () => {
    const visitor = await joined(service, 'expiring@example.org');
    expect((await new Client(service.url, visitor.cookie.split('=')[1]).get('me')).status).toBe(401);
    await service.sql(
      `UPDATE credentials SET expires_at = expires_at - interval '12 hours 1 second' WHERE user_id = $1`,
      [visitor.user.id],
    );
    expect((await visitor.get('me')).status).toBe(401);
    expect((await visitor.read('session')).user).toBeNull();
  });

  it('has a Secure cookie under an https address', async () => {
    const { headers } = await new Client(secure).get('session');
    expect(headers.get('set-cookie')).toMatch(/^__Host-keelmark=\S+; Path=\/; HttpOnly; Secure; SameSite=Lax$/);
  });

  it('changes nothing without its own CSRF token', async () => {
    const yard = await joined(service, 'csrf@example.org', 'yard', 'Example Shipyard');
    const another = await Visitor.arrive(service.url);
    const requests = [
      ['POST', 'tickets', upload('vlgc-2027')],
      ['PATCH', 'me', { name: 'Changed' }],
      ['DELETE', 'session'],
      ['POST', 'session', { email: yard.user.email, password: PASSWORD }],
      ['POST', 'password', {}],
      ['POST', 'set-up', {}],
    ];
    for (const [method, path, body] of requests) {
      for (const token of ['', another.csrfToken])
        expect((await yard.request(method, path, body, { 'x-csrf-token': token })).body).toMatchObject({
          status: 403,
          code: 'csrf',
        });
    }
    expect((await service.nobody.post('session', requests[3][2])).body.code).toBe('csrf');
    expect((await yard.post('tickets', upload('vlgc-2027'))).status).toBe(202);
  });

  it('is not to be had in one click outside the demo', async () => {
    expect((await (await Visitor.arrive(service.url)).post('session/demo', { role: 'admin' })).status).toBe(404);
  });
});

describe('signing in', () => {
  it('answers a wrong password, an unknown address and an account without a password alike', async () => {
    await joined(service, 'known@example.org');
    const visitor = await from('192.0.2.1');
    for (const email of ['known@example.org', 'unknown@example.org', 'surveyor@example.org']) {
      const { body } = await visitor.post('session', { email, password: '' });
      expect(body).toMatchObject({ status: 401, detail: 'The address or the password is wrong.' });
    }
  });

  it('stops a guesser across processes, while the owner still gets in', async () => {
    const { email } = (await joined(service, 'guessed@example.org')).user;
    const guessers = [await from('192.0.2.2'), await from('192.0.2.2', secure)];
    const tries = await Promise.all(
      Array.from({ length: 60 }, (_, at) => guessers[at % 2].post('session', { email, password: `${at}` })),
    );
    expect(statusesOf(tries)).toEqual([...Array(10).fill(401), ...Array(50).fill(429)]);
    const late = await guessers[0].post('session', { email, password: PASSWORD });
    expect(Number(late.headers.get('retry-after'))).toBeGreaterThan(0);
    expect((await (await from('192.0.2.3')).post('session', { email, password: PASSWORD })).status).toBe(200);

    await Promise.all(Array.from({ length: 39 }, () => guessers[0].post('session', { email, password: '' })));
    expect((await guessers[0].post('session', { email: 'next@example.org', password: '' })).status).toBe(429);
  });

  it('limits an account from all addresses for a while, and a link still opens it', async () => {
    const { email, id } = (await joined(service, 'besieged@example.org')).user;
    await (await from('192.0.2.4')).post('session', { email, password: '' });
    await service.sql('UPDATE rate_windows SET count = 50');
    const owner = await from('192.0.2.5');
    expect((await owner.post('session', { email, password: PASSWORD })).status).toBe(429);
    const { link } = await service.admin.send(`users/${id}/reset-link`);
    expect((await owner.send('password', { link: secretOf(link), password: PASSWORD })).user.id).toBe(id);
    await service.sql('UPDATE rate_windows SET ends_at = now()');
    expect((await owner.post('session', { email, password: PASSWORD })).status).toBe(200);
  });
});

describe('a profile', () => {
  it('lets its user change their name, and not their role', async () => {
    expect((await service.yard.request('PATCH', 'me', { name: '設計部' })).body.name).toBe('設計部');
    expect((await service.yard.request('PATCH', 'me', { name: 'Design', role: 'admin' })).status).toBe(400);
    expect(await service.yard.read('me')).toMatchObject({
      name: '設計部',
      role: 'yard',
      organisation: { name: 'Example Shipyard' },
    });
  });

  it('ends other sessions when the password changes', async () => {
    const here = await joined(service, 'changing@example.org');
    const { email } = here.user;
    const there = await Visitor.arrive(service.url);
    await there.send('session', { email, password: PASSWORD });
    const password = '十二文字以上の新しい合言葉です';
    expect((await here.post('me/password', { current: 'wrong', password })).body.code).toBe('wrong-password');
    expect((await here.post('me/password', { current: PASSWORD, password: 'short' })).body.detail).toBe(
      'password: must have at least 12 characters',
    );
    await here.send('me/password', { current: PASSWORD, password });
    expect([(await here.get('me')).status, (await there.get('me')).status]).toEqual([200, 401]);
    expect((await there.post('session', { email, password: PASSWORD })).status).toBe(401);
    expect((await there.post('session', { email, password })).status).toBe(200);
  });

  it('shows a token once, stores its hash, and lets only its user revoke it', async () => {
    const { id, token } = await service.surveyor.send('tokens', { name: 'Script', days: 30 });
    const script = new Client(service.url, token);
    const listed = await script.all('tokens?limit=1');
    expect(listed).toMatchObject([{ expiresAt: null }, { id, name: 'Script', expiresAt: expect.any(String) }]);
    expect(JSON.stringify([listed, await service.sql('SELECT * FROM credentials')])).not.toContain(token);
    expect((await service.admin.request('DELETE', `tokens/${id}`)).status).toBe(404);
    expect((await service.surveyor.request('DELETE', 'tokens/nonsense')).status).toBe(400);
    expect((await service.surveyor.request('DELETE', `tokens/${id}`)).status).toBe(204);
    expect((await script.get('me')).status).toBe(401);
  });
});
