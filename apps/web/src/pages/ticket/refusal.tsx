import type { ReactNode } from 'react';
import { ApiError, type TicketState } from '../../api/index.js';
import { defineWords, STATE_NAMES, useWords } from '../../language/index.js';
import { ErrorNotice, Notice } from '../../ui/index.js';

const WORDS = defineWords({
  en: {
    title: 'Nothing was changed',
    stale: (revision: number) => `Revision ${revision} has arrived in the meantime. Look at it before you go on.`,
    moved: (state: string) => `Someone acted on this ticket first: it is now “${state}”.`,
    blocked: 'Something blocks the approval. The checklist shows what.',
  },
  ja: {
    title: '変更は行われませんでした',
    stale: (revision) => `この間に第 ${revision} 版が提出されました。内容を確認してから操作してください。`,
    moved: (state) => `先に別の操作が行われ、この案件は「${state}」になっています。`,
    blocked: '承認を妨げる事項があります。チェックリストを確認してください。',
  },
});

/** Why a change to a ticket did not happen. Mostly, someone else came first. */
export function Refusal({ error }: { error: unknown }): ReactNode {
  const { title, stale, moved, blocked } = useWords(WORDS);
  const states = useWords(STATE_NAMES);

  function explain({ code, problem }: ApiError): string | undefined {
    if (code === 'stale-revision') return stale(problem.revision as number);
    if (code === 'wrong-state') return moved(states[problem.state as TicketState]);
    return code === 'approval-blocked' ? blocked : undefined;
  }

  const explanation = error instanceof ApiError ? explain(error) : undefined;
  if (!explanation) return <ErrorNotice error={error} />;
  return (
    <Notice tone="fail" title={title}>
      {explanation}
    </Notice>
  );
}
