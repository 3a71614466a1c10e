import type { Ticket, TicketFinding } from '../../api/index.js';
import { pathOf } from './addresses.js';
import { useWholeList } from './use-whole-list.js';

/** The findings by which the library's notation rules propose a notation on this revision. */
export function useProposedNotations(ticket: Ticket): TicketFinding[] {
  const { data = [] } = useWholeList<TicketFinding>(
    pathOf(ticket, 'findings'),
    { revision: ticket.revision, status: 'review', text: 'notation' },
    { enabled: ticket.overview !== null },
  );
  return ticket.overview ? data.filter(({ notation }) => notation !== undefined) : [];
}
