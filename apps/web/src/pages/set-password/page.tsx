import type { ReactNode } from 'react';
import { useWords } from '../../language/index.js';
import { Page } from '../../ui/index.js';

export default function SetPasswordPage(): ReactNode {
  return <Page title={useWords({ en: 'Set a password', ja: 'パスワードの設定' })} />;
}
