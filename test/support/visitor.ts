import { Client } from './client.js';

/** The HTTP API as the web app uses it: with a cookie, and the CSRF token of the latest session state. */
export class Visitor extends Client {
  cookie = '';
  csrfToken = '';

  static async arrive(url, headers = {}) {
    const visitor = Object.assign(new Visitor(url), { headers });
    await visitor.read('session');
    return visitor;
  }

  async request(method, path, body = undefined, headers = {}) {
    const own = { cookie: this.cookie, ...(method !== 'GET' && { 'x-csrf-token': this.csrfToken }), ...this.headers };
    const response = await super.request(method, path, body, { ...own, ...headers });
    this.cookie = response.headers.getSetCookie()[0]?.split(';')[0] ?? this.cookie;
    this.csrfToken = response.body?.csrfToken ?? this.csrfToken;
    return response;
  }
}

export const PASSWORD = 'a long enough password';

export function secretOf(text) {
  return /#(km_\S+)/.exec(text)[1];
}

/** A user who was invited, chose PASSWORD and is signed in. */
export async function joined({ url, admin }, email, role = 'surveyor', organisation = undefined) {
  const { link, user } = await admin.send('users', { email, role, organisation });
  const visitor = await Visitor.arrive(url);
  await visitor.send('password', { link: secretOf(link), password: PASSWORD });
  return Object.assign(visitor, { user });
}

export function statusesOf(responses) {
  return responses.map(({ status }) => status).sort();
}
