import type { ReactNode } from 'react';
import { useWords } from '../../language/index.js';
import { Page } from '../../ui/index.js';

export default function SetUpPage(): ReactNode {
  return <Page title={useWords({ en: 'Set up Keelmark', ja: '初期設定' })} />;
}
