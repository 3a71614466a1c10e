import type { Mail } from '#accounts';
import type { Ticket, TicketEvent } from '../entities/index.js';

/** What users typed is put on one line or quoted, so that it cannot pass for the service's own words. */
export function wordingOf(
  headline: string,
  ticket: Ticket,
  { revision, actor, data }: TicketEvent,
  serviceUrl: string,
): Pick<Mail, 'subject' | 'text'> {
  const ship = ticket.shipName && oneLine(ticket.shipName);
  const facts = [
    `Ticket: ${ticket.number}, revision ${revision}`,
    ship && `Ship: ${ship}`,
    `Yard: ${oneLine(ticket.yard.name)}`,
    actor && `By: ${oneLine(actor.name)} (${actor.role})`,
  ];
  const said = data.text ?? data.reason;
  const paragraphs = [
    `${headline}.`,
    facts.filter(Boolean).join('\n'),
    said && quoted(said),
    `${serviceUrl}/tickets/${ticket.number}`,
  ];
  return {
    subject: `[${ticket.number}] ${headline}${ship ? `: ${ship}` : ''}`,
    text: `${paragraphs.filter(Boolean).join('\n\n')}\n`,
  };
}

function oneLine(text: string): string {
  return text.replace(/[\s\p{Control}]+/gu, ' ').trim();
}

function quoted(text: string): string {
  return text
    .split(/\r\n|[\n\v\f\r\u0085\u2028\u2029]/)
    .map((line) => `> ${line}`)
    .join('\n');
}
