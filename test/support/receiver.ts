import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { until } from './command.js';

/** A real HTTP server on loopback that collects what is sent to it. Replace `answer` to make it misbehave. */
export async function startReceiver() {
  const receiver = {
    url: '',
    /** Each has `method`, `path`, `headers`, the `body` as text, and `json`. */
    requests: [],
    answer: (response, _request) => response.writeHead(204).end(),
    /** Waits for a request that `holds`. */
    received: (holds) => until(() => receiver.requests.find(holds), `a request that satisfies ${holds}`),
    async stop() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
  const server = createServer((incoming, response) => {
    const { method, url: path, headers } = incoming;
    text(incoming).then(
      (body) => {
        const json = /json/.test(headers['content-type'] ?? '') ? JSON.parse(body) : undefined;
        const request = { method, path, headers, body, json };
        receiver.requests.push(request);
        receiver.answer(response, request);
      },
      () => response.destroy(),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  receiver.url = `http://127.0.0.1:${server.address().port}`;
  return receiver;
}
