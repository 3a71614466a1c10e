import { once } from 'node:events';
import { get } from 'node:http';
import { until } from './command.js';

/** Follows GET /events as `client`. `response.pause()` makes it a slow reader. */
export async function follow(client, { url = client.url, query = '', headers = {} } = {}) {
  const request = get(`${url}/api/v1/events?${query}`, {
    headers: { ...(client.token && { authorization: `Bearer ${client.token}` }), ...headers },
  });
  const [response] = await once(request, 'response');
  if (response.statusCode !== 200) throw new Error(`HTTP ${response.statusCode}`);
  const stream = {
    response,
    /** Each has `id`, `event` and `data`. */
    events: [],
    closed: new Promise((resolve) => response.on('close', resolve)),
    seen: (type, ticket) =>
      until(() => stream.events.find(({ event, data }) => event === type && data.ticketId === ticket.id), type),
    close: () => request.destroy(),
  };
  let rest = '';
  // Being cut off shows as `closed`.
  for (const end of [request, response]) end.on('error', () => undefined);
  response.setEncoding('utf8').on('data', (text) => {
    const blocks = (rest + text).split('\n\n');
    rest = blocks.pop();
    for (const block of blocks) {
      const { id, event, data } = Object.fromEntries(block.split('\n').map((line) => line.split(/: (.*)/s)));
      if (data) stream.events.push({ id: Number(id), event, data: JSON.parse(data) });
    }
  });
  return stream;
}
