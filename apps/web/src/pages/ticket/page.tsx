import type { ReactNode } from 'react';
import { useWords } from '../../language/index.js';
import { Page } from '../../ui/index.js';

export default function TicketPage(): ReactNode {
  return <Page title={useWords({ en: 'Ticket', ja: '案件' })} />;
}
