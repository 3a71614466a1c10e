import { startReceiver } from '../../../../test/support/receiver.js';
import { newSecret, post } from './post.js';
import { PrivateTargetError } from './targets.js';

let receiver;
beforeEach(async () => {
  receiver = await startReceiver();
});
afterEach(() => receiver.stop());

const send = (options = {}) =>
  post(
    { id: '1', url: receiver.url, secret: newSecret(), body: '{}' },
    { allowPrivate: true, seconds: 60, ...options },
  );

it('does not connect to a private address unless that is allowed', async () => {
  await expect(send({ allowPrivate: false })).rejects.toThrow(PrivateTargetError);
  expect(receiver.requests).toEqual([]);
});

it('gives up on a receiver that does not answer', async () => {
  receiver.answer = () => undefined;
  await expect(send({ seconds: 0.1 })).rejects.toThrow('No answer within 0.1 s.');
});

it('does not wait for a body that never ends', async () => {
  receiver.answer = (response) => response.writeHead(200).write('and so on');
  expect(await send()).toBe(200);
});

it('does not follow a redirect', async () => {
  receiver.answer = (response) => response.writeHead(307, { location: `${receiver.url}/elsewhere` }).end();
  expect(await send()).toBe(307);
  expect(receiver.requests).toHaveLength(1);
});

it('fails when the receiver switches protocols', async () => {
  receiver.answer = (response) => response.writeHead(101, { connection: 'upgrade', upgrade: 'other' }).end();
  await expect(send()).rejects.toThrow('closed the connection');
});
