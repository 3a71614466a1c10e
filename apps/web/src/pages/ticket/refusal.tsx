import type { ReactNode } from 'react';
import { ApiError, type TicketState } from '../../api/index.js';
import { defineWords, STATE_NAMES, useWords } from '../../language/index.js';
import { ErrorNotice, Notice } from '../../ui/index.js';

const WORDS = defineWords({
  en: {
    title: 'Nothing was changed',
    stale: (revision: number) => `Revision ${revision} has arrived in the meantime. Look at it before you go on.`,
    moved: (state: string) => `Someone acted on this ticket first: it is now “${state}”.`,
    'not-holder': 'Another surveyor now holds this ticket.',
    'no-valid-report': 'No approval stands any longer.',
    'approval-blocked': 'Something blocks the approval. The checklist shows what.',
    'comment-closed': 'This comment has been closed in the meantime.',
  },
  ja: {
    title: '変更は行われませんでした',
    stale: (revision) => `この間に第 ${revision} 版が提出されました。内容を確認してから操作してください。`,
    moved: (state) => `先に別の操作が行われ、この案件は「${state}」になっています。`,
    'not-holder': 'この案件は現在、別の検査員が担当しています。',
    'no-valid-report': '有効な承認書はすでにありません。',
    'approval-blocked': '承認を妨げる事項があります。チェックリストを確認してください。',
    'comment-closed': 'このコメントはすでに解決済みです。',
  },
});

/** Why a change to a ticket did not happen. Mostly, someone else came first. */
export function Refusal({ error }: { error: unknown }): ReactNode {
  const { title, stale, moved, ...others } = useWords(WORDS);
  const states = useWords(STATE_NAMES);

  function explain({ code, problem }: ApiError): string | undefined {
    if (code === 'stale-revision') return stale(problem.revision as number);
    if (code === 'wrong-state') return moved(states[problem.state as TicketState]);
    return (others as Partial<Record<string, string>>)[code];
  }

  const explanation = error instanceof ApiError ? explain(error) : undefined;
  if (!explanation) return <ErrorNotice error={error} />;
  return (
    <Notice tone="fail" title={title}>
      {explanation}
    </Notice>
  );
}
