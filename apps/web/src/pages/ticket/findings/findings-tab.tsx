import type { ReactNode } from 'react';
import { type Ticket, type TicketFinding, useList } from '../../../api/index.js';
import { Loaded, ShowMore, StatusBadge } from '../../../ui/index.js';

export function FindingsTab({ ticket }: { ticket: Ticket }): ReactNode {
  const findings = useList<TicketFinding>(`tickets/${ticket.id}/findings`);
  return (
    <Loaded query={findings}>
      {(items) => (
        <div className="stack">
          {items.map(({ id, status, message }) => (
            <p key={id}>
              <StatusBadge status={status} plain /> {message}
            </p>
          ))}
          <ShowMore query={findings} />
        </div>
      )}
    </Loaded>
  );
}
