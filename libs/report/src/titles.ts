import type { Text } from '#design-package';
import type { ReportContent } from './content.js';

export const PREVIEW_MARK: Text = { en: 'PREVIEW: not an approval', ja: 'プレビュー：承認ではありません' };

export const TITLES: Readonly<Record<ReportContent['outcome']['kind'], Text>> = {
  approval: { en: 'Design approval report', ja: '設計承認報告書' },
  returned: { en: 'Comment letter', ja: '指摘事項通知書' },
  rejected: { en: 'Comment letter', ja: '指摘事項通知書' },
  preview: { en: 'Design check report', ja: '設計照査報告書' },
};

export function titleOf({ outcome, lang }: ReportContent): string {
  const title = TITLES[outcome.kind][lang];
  return outcome.kind === 'preview' ? `${title} (${PREVIEW_MARK[lang]})` : `${title} ${outcome.number}`;
}
