import { ApiError } from '../api/index.js';
import { defineWords, useWords } from '../language/index.js';
import { CAUSES, KINDS } from './refusal-words.js';

const WORDS = defineWords({
  en: {
    unreachable: 'The service cannot be reached',
    401: 'Your session has ended',
    403: 'You may not do this',
    404: 'Not found',
    409: 'This cannot be done now',
    413: 'This is too large',
    429: 'Too many tries',
    refused: 'The request was not accepted',
    broken: 'Something went wrong',
  },
  ja: {
    unreachable: 'サービスに接続できません',
    401: 'セッションが終了しました',
    403: 'この操作は許可されていません',
    404: '見つかりません',
    409: '現在この操作はできません',
    413: 'サイズが上限を超えています',
    429: '試行回数が上限に達しました',
    refused: 'リクエストは受け付けられませんでした',
    broken: '問題が発生しました',
  },
});

/** A headline in the user's language, and the service's own account of the cause where that says more. */
export function useErrorText(error: unknown): { title: string; detail: string } {
  const words = useWords(WORDS);
  const causes: Partial<Record<string, string>> = useWords(CAUSES);
  const kinds: Partial<Record<string, string>> = useWords(KINDS);
  if (!(error instanceof ApiError)) return { title: words.broken, detail: error instanceof Error ? error.message : '' };

  const known: Partial<Record<string, string>> = words;
  const { code, status, message, problem } = error;
  const cause = known[code] ?? causes[code];
  if (cause) return { title: cause, detail: '' };
  if (status < 500) return { title: kinds[code] ?? known[status] ?? words.refused, detail: message };
  const reference = typeof problem.requestId === 'string' ? ` (${problem.requestId})` : '';
  return { title: words.broken, detail: message + reference };
}
