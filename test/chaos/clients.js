import { setTimeout as sleep } from 'node:timers/promises';
import { Client, upload } from '../support/client.js';
import { example, largeDesign } from '../support/examples.js';

const PAUSE_MS = 250;

/** Behaves as a careful client would: it tries again, at any API process, after no answer or a 503. */
class PersistentClient extends Client {
  constructor({ token }, { apis, tally, abandoned }, dice) {
    super(undefined, token);
    Object.assign(this, { apis, tally, abandoned, dice });
  }

  async request(method, path, ...rest) {
    for (;;) {
      this.abandoned.throwIfAborted();
      this.url = this.dice.pick(this.apis.members).url;
      const response = await super.request(method, path, ...rest).catch(() => undefined);
      if (response?.status < 500) return response;
      if (response && response.status !== 503) this.tally.broken.push(`${response.status} for ${method} ${path}`);
      await sleep(PAUSE_MS);
    }
  }
}

/** Submits for as long as `going` says so. Each design has a name of its own, by which a duplicate would show. */
export async function submitting(account, world, dice, going) {
  const yard = new PersistentClient(account, world, dice('routes'));
  const choices = dice('designs');
  for (let count = 1; going(); count++) {
    const design = choices.below(12) === 0 ? largeDesign(2500) : example('chemical-tanker-2026');
    const name = (design.ship.name = `${account.user.name} ${count}`);
    const form = upload(design, { 'plan.dwg': Buffer.alloc(choices.below(1_500_000) + 1, name) });
    const { status, body } = await yard.post('tickets', form, { 'idempotency-key': name });
    if (status === 202) world.tally.accepted.push(body);
    else if (status !== 429) world.tally.broken.push(`${status} for ${name}: ${body.detail}`);
    await sleep(choices.below(1500));
  }
}

export async function approving(account, world, dice, going) {
  const surveyor = new PersistentClient(account, world, dice('routes'));
  while (going()) {
    await sleep(4 * PAUSE_MS);
    const ticket = (await surveyor.get('tickets?state=queued&limit=1')).body.items?.[0];
    if (!ticket) continue;
    // A step that took effect but went unanswered gets 409 the second time, so none but the last is looked at.
    const act = (action, more) => surveyor.post(`tickets/${ticket.id}/${action}`, { revision: 1, ...more });
    await act('claim');
    const { items = [] } = (await surveyor.get(`tickets/${ticket.id}/findings?status=review&limit=500`)).body;
    await act('decisions', { findings: items.map(({ id }) => id), verdict: 'accept', reason: 'Examined.' });
    if ((await act('approve', { acknowledgeScope: true })).status < 300) world.tally.approved.push(ticket);
  }
}
