import type { Ticket, TicketEvent } from '../entities/index.js';
import { EMPTY_HISTORY, hashOf } from './chain.js';

const FAULTS = {
  changed: 'was changed after it was recorded',
  removed: 'was removed',
  unlinked: 'does not follow from the one before it: they were reordered, or one of them was rewritten',
  'cut-off': 'and any after it were cut off the end',
  added: 'lies beyond the end that the ticket records',
};
export type HistoryFaultKind = keyof typeof FAULTS;
export const HISTORY_FAULTS = Object.keys(FAULTS) as HistoryFaultKind[];

export interface HistoryFault {
  kind: HistoryFaultKind;
  sequence: number;
  message: string;
}

/** Recomputes a chain, given in the order of `sequence`, and finds the first place where it breaks. */
export async function firstFault(
  events: AsyncIterable<TicketEvent>,
  end: Pick<Ticket, 'historyLength' | 'historyHash'>,
): Promise<HistoryFault | null> {
  let { historyLength: sequence, historyHash: hash } = EMPTY_HISTORY;
  for await (const event of events) {
    sequence += 1;
    if (sequence > end.historyLength) return fault('added', sequence);
    if (event.sequence > sequence) return fault('removed', sequence);
    if (event.previousHash !== hash) return fault('unlinked', sequence);
    hash = hashOf(event);
    if (event.hash !== hash) return fault('changed', sequence);
  }
  if (sequence < end.historyLength) return fault('cut-off', sequence + 1);
  return hash === end.historyHash ? null : fault('changed', sequence);
}

function fault(kind: HistoryFaultKind, sequence: number): HistoryFault {
  return { kind, sequence, message: `Event ${sequence} ${FAULTS[kind]}.` };
}
