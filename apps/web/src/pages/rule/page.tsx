import type { ReactNode } from 'react';
import { useWords } from '../../language/index.js';
import { Page } from '../../ui/index.js';

export default function RulePage(): ReactNode {
  return <Page title={useWords({ en: 'Rule', ja: '規則' })} />;
}
