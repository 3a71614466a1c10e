import type { ReactNode } from 'react';
import { useWords } from '../../language/index.js';
import { Page } from '../../ui/index.js';

export default function ProfilePage(): ReactNode {
  return <Page title={useWords({ en: 'Profile', ja: 'プロフィール' })} />;
}
