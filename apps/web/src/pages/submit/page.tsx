import type { ReactNode } from 'react';
import { useWords } from '../../language/index.js';
import { Page } from '../../ui/index.js';
import { Starters } from './starters.js';
import { SubmissionForm } from './submission-form.js';
import { WORDS } from './words.js';

export default function SubmitPage(): ReactNode {
  const words = useWords(WORDS);
  return (
    <Page title={words.title} lead={words.lead}>
      <SubmissionForm aside={() => <Starters />} />
    </Page>
  );
}
