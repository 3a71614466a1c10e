import { type Ticket, type TicketState, useUser } from '../../../api/index.js';

const FINAL: TicketState[] = ['rejected', 'withdrawn', 'revoked'];

/** Which controls to offer. An approval has printed its conditions, so they can then only be answered. */
export function useCommentRights({ state }: Ticket): Record<'reply' | 'open' | 'close' | 'survey', boolean> {
  const { role } = useUser();
  const reply = role !== 'admin' && !FINAL.includes(state);
  const open = reply && state !== 'approved';
  const reviewing = open && role !== 'yard';
  return { reply, open, close: reviewing, survey: reviewing };
}
