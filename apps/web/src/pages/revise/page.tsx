import type { ReactNode } from 'react';
import { useWords } from '../../language/index.js';
import { Page } from '../../ui/index.js';

export default function RevisePage(): ReactNode {
  return <Page title={useWords({ en: 'New revision', ja: '改訂版を提出' })} />;
}
