import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { Stream } from './stream.js';

it('stops taking events when its client has no room, and keeps its place', async () => {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const request = get(`http://127.0.0.1:${server.address().port}`);
  const [, response] = await once(server, 'request');
  const stream = new Stream(response, { filter: {} }, 0);
  stream.beat();
  const taken = Array.from({ length: 10_000 }, (_, index) => stream.send([{ id: index + 1, type: 'ticket.claimed' }]));

  expect(taken.indexOf(false)).toBe(stream.position);
  expect(response.writableLength).toBeLessThan(response.writableHighWaterMark + 1000);

  stream.end();
  const [answer] = await once(request, 'response');
  const text = (await answer.toArray()).join('');
  expect(text).toMatch(/^retry: \d+\nid: 0\n\n: heartbeat\n\nid: 1\n/);
  expect(text.match(/^event: /gm)).toHaveLength(stream.position);
  await new Promise((resolve) => server.close(resolve));
});
