import { useMemo } from 'react';
import type { UseQueryResult } from '@tanstack/react-query';
import type { FindingRanges } from '../../../../../api/src/resources/finding-ranges.js';
import { type Status, type Ticket, type TicketFinding, useApi } from '../../../api/index.js';
import type { Filter } from './filter.js';

/** As much of a finding as it takes to move through a list and to choose from it, without reading the list. */
export interface Entry {
  id: string;
  status: Status;
  undecided: boolean;
}

export function entryOf({ id, status, decision }: TicketFinding): Entry {
  return { id, status, undecided: !decision && (status === 'fail' || status === 'review') };
}

export function placeOf(id: string): { revision: number; position: number } {
  const [revision, position] = id.slice(1).split('-');
  return { revision: Number(revision), position: Number(position) };
}

/** An entry for every finding that matches, worst first. */
export function useEntries(ticket: Ticket, filter: Filter): { query: UseQueryResult; entries: Entry[] } {
  const query = useApi<FindingRanges>(
    `tickets/${ticket.id}/finding-ranges`,
    { ...filter, revision: ticket.revision },
    { enabled: ticket.overview !== null },
  );
  const { data } = query;
  const entries = useMemo(
    () =>
      data?.ranges.flatMap(({ first, last, status, undecided }) =>
        Array.from({ length: last - first + 1 }, (_, index) => ({
          id: `r${data.revision}-${first + index}`,
          status,
          undecided,
        })),
      ) ?? [],
    [data],
  );
  return { query, entries };
}

/** The first wanted entry after the finding `id`, which need not be in the list; or else the first before it. */
export function nextAfter(entries: Entry[], id: string, wanted: (entry: Entry) => boolean): Entry | undefined {
  const { position } = placeOf(id);
  return entries.find((entry) => wanted(entry) && placeOf(entry.id).position > position) ?? entries.find(wanted);
}
