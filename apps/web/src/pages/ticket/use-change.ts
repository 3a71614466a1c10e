import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { api, refresh, type Ticket } from '../../api/index.js';
import { pathOf } from './addresses.js';

/** Posts to a route of the ticket, in the name of the revision given. After a refusal too, the ticket is read again. */
export function useChange(
  ticket: Pick<Ticket, 'number' | 'revision'>,
  route: string[],
  onDone: () => void,
): UseMutationResult<void, Error, object> {
  return useMutation({
    mutationFn: (body: object) => api.post(pathOf(ticket, ...route), { ...body, revision: ticket.revision }),
    onSuccess: () => refresh('tickets').then(onDone),
    onError: () => void refresh('tickets'),
  });
}
