import type { ReactNode } from 'react';
import { useWords } from '../../language/index.js';
import { Page } from '../../ui/index.js';

export default function SubmitPage(): ReactNode {
  return <Page title={useWords({ en: 'Submit a design', ja: '設計を提出' })} />;
}
