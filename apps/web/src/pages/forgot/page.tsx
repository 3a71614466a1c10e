import type { ReactNode } from 'react';
import { useWords } from '../../language/index.js';
import { Page } from '../../ui/index.js';

export default function ForgotPage(): ReactNode {
  return <Page title={useWords({ en: 'Reset your password', ja: 'パスワードの再設定' })} />;
}
