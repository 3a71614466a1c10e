import type { UseInfiniteQueryResult } from '@tanstack/react-query';
import type { HistoryEvent } from '../../../../../api/src/events/history.controller.js';
import { type Ticket, useWholeList } from '../../../api/index.js';
import { pathOf } from '../addresses.js';

export type { HistoryEvent, HistoryVerification } from '../../../../../api/src/events/history.controller.js';

/** Every event, oldest first. */
export function useHistory(ticket: Ticket): UseInfiniteQueryResult<HistoryEvent[]> {
  return useWholeList<HistoryEvent>(pathOf(ticket, 'history'));
}
