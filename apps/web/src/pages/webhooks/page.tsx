import type { ReactNode } from 'react';
import { useWords } from '../../language/index.js';
import { Page } from '../../ui/index.js';

export default function WebhooksPage(): ReactNode {
  return <Page title={useWords({ en: 'Webhooks', ja: 'Webhook' })} />;
}
