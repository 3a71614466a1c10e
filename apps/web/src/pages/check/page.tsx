import type { ReactNode } from 'react';
import { useWords } from '../../language/index.js';
import { Page } from '../../ui/index.js';

export default function CheckPage(): ReactNode {
  return <Page title={useWords({ en: 'Pre-check', ja: '事前チェック' })} />;
}
