import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { type Ticket, useApi } from '../../api/index.js';
import { Loaded, Page } from '../../ui/index.js';
import { pathOf } from './addresses.js';
import { CommentsTab } from './comments/comments-tab.js';
import { FindingsTab } from './findings/findings-tab.js';

export default function TicketPage(): ReactNode {
  const { number = '', '*': tab } = useParams();
  const query = useApi<Ticket>(pathOf({ number }));
  return (
    <Page title={query.data?.shipName ?? number} width="full">
      <Loaded query={query}>
        {(ticket) => (tab === 'comments' ? <CommentsTab ticket={ticket} /> : <FindingsTab ticket={ticket} />)}
      </Loaded>
    </Page>
  );
}
