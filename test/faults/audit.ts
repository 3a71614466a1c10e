import { createHash } from 'node:crypto';

/**
 * Holds every ticket to the service's promises, through the API, once no job is owed.
 * `accepted` and `approved` are the tickets for which a client was told so.
 */
export async function audit(surveyor, { accepted = [], approved = [] }) {
  const faults = { lost: [], duplicated: [], broken: [] };
  const once = (count, what) => {
    if (count === 0) faults.lost.push(what);
    if (count > 1) faults.duplicated.push(what);
  };
  const tickets = await surveyor.all('tickets?limit=500');
  for (const { id, number } of accepted) once(tickets.filter((ticket) => ticket.id === id).length, `ticket ${number}`);

  for (const ticket of tickets) {
    const path = `tickets/${ticket.id}`;
    const history = await surveyor.all(`${path}/history`);
    const count = (type) => history.filter((event) => event.type === type).length;
    once(count('ticket.checked') + count('ticket.errored') + count('ticket.invalid'), `result of ${ticket.number}`);
    const { valid, fault } = await surveyor.read(`${path}/history/verification`);
    if (!valid) faults.broken.push(`history of ${ticket.number}: ${fault.message}`);

    if (count('ticket.approved') === 0 && !approved.some(({ id }) => id === ticket.id)) continue;
    once(count('ticket.approved'), `approval of ${ticket.number}`);
    once(count('report.issued'), `report of ${ticket.number}`);
    const issued = history.find(({ type }) => type === 'report.issued');
    for (const [name, sha256] of Object.entries(issued?.data.files ?? {})) {
      const { bytes } = await surveyor.get(`${path}/report.pdf?lang=${name.split('.').at(-2)}`);
      if (createHash('sha256').update(bytes).digest('hex') !== sha256) faults.broken.push(name);
    }
  }
  return faults;
}
