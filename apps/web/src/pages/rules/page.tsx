import type { ReactNode } from 'react';
import { useWords } from '../../language/index.js';
import { Page } from '../../ui/index.js';

export default function RulesPage(): ReactNode {
  return <Page title={useWords({ en: 'Rules', ja: '規則' })} />;
}
