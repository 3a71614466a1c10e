import type { ReportStanding } from '#review';

type Scope = ReportStanding['scope'];

const count = (amount: number): string => amount.toLocaleString('en');
const some = (amount: number, noun: string): string => `${count(amount)} ${noun}${amount === 1 ? '' : 's'}`;

const en = {
  title: 'Report verification',
  other: { lang: 'ja', name: '日本語' },
  status: { valid: 'Valid', superseded: 'Superseded', revoked: 'Revoked', unknown: 'No such report' },
  valid: 'This design approval stands, within the scope below.',
  superseded: (date: string) => `This report no longer stands. A later approval replaced it on ${date}.`,
  revoked: (date: string) => `The issuer revoked this approval on ${date}. Do not rely on it.`,
  unknown: 'No approval was issued here under this code. Check the address against the report, or ask its issuer.',
  successor: 'Replaced by',
  report: 'Report',
  issuer: 'Issuer',
  date: 'Approved on',
  ship: 'Ship',
  hull: 'Hull number',
  imo: 'IMO number',
  sisters: 'Sister hulls',
  notations: 'Notations',
  formerNotations: 'Notations it had assigned',
  none: 'None',
  scope: 'Scope',
  checked: ({ findings, rules }: Scope) =>
    `The approval covers what was checked, and no more: ${some(findings, 'finding')} under ${some(rules, 'rule')}.`,
  outside: ({ unchecked, notSubmitted }: Scope) =>
    `Outside it are ${some(unchecked, 'row')} that no rule checked, ${some(notSubmitted.length, 'rule')} for which nothing was submitted, and every requirement that is not in the rule library.`,
  qualified: ({ conditions, deviations }: Scope) =>
    `Approved with ${some(conditions, 'condition')} and ${some(deviations, 'deviation')}`,
  seeReport: 'The report sets them out.',
  notSubmitted: 'Rules with nothing submitted',
  compare: 'Is your copy the issued one?',
  choose: 'Choose the PDF, or drop it here',
  stays: 'The file is compared on this device, and is not sent anywhere.',
  noScript: 'Comparing needs JavaScript. You can also compare the file’s SHA-256 with those below.',
  busy: 'Comparing…',
  same: '✓ Identical to the issued report',
  ended: 'But that report no longer stands.',
  different: '✕ Not the issued report',
  why: 'It is another document, or it was changed or saved anew.',
  unreadable: 'The file could not be read',
  signature: 'Signature',
  signer: 'Signed by',
  unsigned: 'Not signed',
  selfSigned: 'The key is self-signed',
  selfSignedMeans:
    'No authority vouches for the name on it, so a PDF reader will call the signer unknown. Make sure that this page’s address is the issuer’s, and compare your copy above.',
  hashes: 'SHA-256 fingerprints',
  certificate: 'Certificate',
  pdf: { en: 'English PDF', ja: 'Japanese PDF' },
  footer: (time: string) => `As of ${time}. Keelmark is the software; the issuer answers for its reports.`,
};

const ja: typeof en = {
  title: '報告書の確認',
  other: { lang: 'en', name: 'English' },
  status: { valid: '有効', superseded: '置換済み', revoked: '取消済み', unknown: '該当する報告書なし' },
  valid: 'この設計承認は、下記の範囲で有効です。',
  superseded: (date) => `この報告書は有効ではありません。${date}に、新しい承認に置き換えられました。`,
  revoked: (date) => `この承認は、${date}に発行者が取り消しました。使用しないでください。`,
  unknown: 'このコードで発行された承認はありません。報告書に記載のアドレスを確かめるか、発行者にお問い合わせください。',
  successor: '後継の報告書',
  report: '報告書番号',
  issuer: '発行者',
  date: '承認日',
  ship: '船名',
  hull: '船番',
  imo: 'IMO番号',
  sisters: '同型船',
  notations: '付記',
  formerNotations: '付与していた付記',
  none: 'なし',
  scope: '承認の範囲',
  checked: ({ findings, rules }) =>
    `承認の対象は、照査した範囲（規則 ${count(rules)} 件による所見 ${count(findings)} 件）に限られます。`,
  outside: ({ unchecked, notSubmitted }) =>
    `どの規則でも照査されていない行 ${count(unchecked)} 件、提出のない規則 ${count(notSubmitted.length)} 件、規則ライブラリにない要件は範囲外です。`,
  qualified: ({ conditions, deviations }) => `条件 ${count(conditions)} 件、逸脱 ${count(deviations)} 件を伴う承認`,
  seeReport: '内容は報告書に記載されています。',
  notSubmitted: '提出のない規則',
  compare: 'お手元のPDFを照合する',
  choose: 'PDFを選択、またはここにドロップ',
  stays: 'ファイルはこの端末内で照合され、送信されません。',
  noScript: '照合には JavaScript が必要です。ファイルの SHA-256 を下記の値と比べることもできます。',
  busy: '照合しています…',
  same: '✓ 発行された報告書と一致します',
  ended: 'ただし、この報告書は有効ではありません。',
  different: '✕ 発行された報告書と一致しません',
  why: '別の文書であるか、変更または再保存されています。',
  unreadable: 'ファイルを読み込めませんでした',
  signature: '電子署名',
  signer: '署名者',
  unsigned: '署名なし',
  selfSigned: '自己署名の鍵です',
  selfSignedMeans:
    '名義を保証する認証局がないため、PDF閲覧ソフトでは署名者が不明と表示されます。このページのアドレスが発行者のものであることを確かめ、上でPDFを照合してください。',
  hashes: 'SHA-256 フィンガープリント',
  certificate: '証明書',
  pdf: { en: '英語版PDF', ja: '日本語版PDF' },
  footer: (time) => `${time} 時点。Keelmark はソフトウェアであり、報告書の責任は発行者にあります。`,
};

export type Words = typeof en;
export const WORDS = { en, ja };
