import { Webhook } from 'standardwebhooks';
import { textOf } from './support/pdf.js';
import { describeWith } from './support/prerequisites.js';
import { startReceiver } from './support/receiver.js';
import { useService } from './support/service.js';
import { startSmtp } from './support/smtp.js';

function story(queue) {
  let smtp, receiver;
  const service = useService(async () => {
    [smtp, receiver] = await Promise.all([startSmtp(), startReceiver()]);
    return { queue, env: { SMTP_URL: smtp.url, KEELMARK_ALLOW_PRIVATE_WEBHOOKS: 'true' } };
  });
  afterAll(() => Promise.all([smtp.stop(), receiver.stop()]));

  it('goes from a first try, through comments and a second revision, to an approval', async () => {
    const { yard, surveyor, admin } = service;
    const { secret } = await admin.send('webhooks', { url: receiver.url });

    const first = await yard.submit('vlgc-2027-first-try');
    expect(first).toMatchObject({ state: 'queued', revision: 1 });
    await smtp.mailTo(surveyor.user.email, new RegExp(first.number));

    await surveyor.act(first, 'claim');
    await surveyor.acceptAll(first);
    const [thin] = await surveyor.findings(first, 'status=fail&rule=nk-c.swash-plate');
    await surveyor.act(first, 'comments', { kind: 'design', finding: thin.id, text: 'This plate is too thin.' });
    await surveyor.act(first, 'comments', { kind: 'survey', text: 'Verify the swash bulkhead welds on board.' });
    await surveyor.act(first, 'return', { reason: 'Please mend the failing findings.' });
    await smtp.mailTo(yard.user.email, /Please mend the failing findings\./);

    await yard.act(first, 'comments/1/replies', { text: 'It is 8 mm in the next revision.' });
    const second = await yard.revise(first, 'vlgc-2027');
    expect(second).toMatchObject({ state: 'in-review', revision: 2, summary: { fail: 0, incomplete: 0 } });
    expect(JSON.stringify(await surveyor.read(`tickets/${first.id}/changes`))).toContain(thin.subject);
    const reviews = await surveyor.findings(second, 'status=review');
    expect(new Set(reviews.map(({ decision }) => decision?.carriedFrom))).toEqual(new Set([1, undefined]));

    await surveyor.acceptAll(second);
    const early = await surveyor.post(`tickets/${first.id}/approve`, { revision: 2, acknowledgeScope: true });
    expect(early.body).toMatchObject({ status: 409, blockers: [{ kind: 'comments' }] });
    await surveyor.act(second, 'comments/1/close');
    const approved = await surveyor.approve(second);
    await smtp.mailTo(yard.user.email, new RegExp(approved.report.number));

    const text = textOf(await yard.read(`tickets/${first.id}/report.pdf`));
    expect(text).toContain('PS-FA-DLA(WW, 30)');
    expect(text).toContain('Verify the swash bulkhead welds on board.');

    const history = await yard.all(`tickets/${first.id}/history`);
    expect(await yard.read(`tickets/${first.id}/history/verification`)).toMatchObject({ valid: true });
    for (const { sequence, type } of history) {
      const { body, headers } = await receiver.received(({ json }) => json.data.sequence === sequence);
      expect(new Webhook(secret).verify(body, headers)).toMatchObject({ type });
    }
  });
}

describeWith('poppler', 'a review', () => {
  describe('on the PostgreSQL queue', () => story('postgres'));
  describeWith('redis', 'on the Redis queue', () => story('redis'));
});
