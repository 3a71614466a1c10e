import assert from 'node:assert/strict';
import { example, withSwashPlates } from '../designs.js';
import { atMost, ms, sideBySide } from '../measure.js';
import { freshUpload, submitted, withService } from '../service.js';

const [FEW, MANY] = [1000, 100_000];
const PAGE = 50;
/** What the web app asks for first. */
const QUEUE = `tickets?state=checking,errored,queued,in-review&order=oldest&limit=${PAGE}`;

/** Copies a real ticket's row. As in an office, the oldest nine tenths are closed, and the queue lies behind them. */
async function addTickets(service, count) {
  const { id } = await submitted(service, freshUpload(example('vlgc-2027')));
  await service.sql(
    `INSERT INTO tickets
     SELECT (json_populate_record(ticket, json_build_object(
       'id', gen_random_uuid(), 'serial', -n, 'number', 'KM-2000-' || n, 'waiting_since', now() - n * interval '1 hour',
       'state', CASE WHEN n > $2 / 10 THEN 'approved' WHEN n % 3 = 0 THEN 'in-review' ELSE 'queued' END))).*
     FROM tickets ticket, generate_series($2::integer, 1, -1) n WHERE id = $1`,
    [id, count],
  );
}

/** The two pages of a service with `count` tickets, one of which has `count` findings. */
async function pagesOf(service, count) {
  const ticket = await submitted(service, freshUpload(withSwashPlates(count, 100)));
  await addTickets(service, count);
  // What PostgreSQL would soon do by itself, in the middle of the measuring.
  await service.sql('VACUUM ANALYZE');
  const findings = `tickets/${ticket.id}/findings`;
  const { total } = await service.surveyor.read(`tickets/${ticket.id}/finding-ranges`);
  const { nextCursor } = await service.surveyor.read(`${findings}?from=${total - PAGE}&limit=1`);
  const page = (path) => async () => assert.equal((await service.surveyor.read(path)).items.length, PAGE);
  return { queue: page(QUEUE), findings: page(`${findings}?limit=${PAGE}&cursor=${nextCursor}`) };
}

async function compare(small, large) {
  const pages = { few: await pagesOf(small, FEW), many: await pagesOf(large, MANY) };
  const line = async (page, what) => {
    const { few, many } = await sideBySide(
      { few: pages.few[page], many: pages.many[page] },
      { rounds: 51, warmUp: 25 },
    );
    return atMost(2, what, ms(many), `1,000 ${ms(few)}`, many / few);
  };
  return [
    await line('queue', 'The queue page with 100,000 tickets'),
    await line('findings', 'The last page of 100,000 findings'),
  ];
}

export function measure() {
  return withService((small) => withService((large) => compare(small, large)));
}
