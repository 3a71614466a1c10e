import type { ReactNode } from 'react';
import { useWords } from '../../language/index.js';
import { Page } from '../../ui/index.js';

export default function JobsPage(): ReactNode {
  return <Page title={useWords({ en: 'Failed jobs', ja: '失敗したジョブ' })} />;
}
