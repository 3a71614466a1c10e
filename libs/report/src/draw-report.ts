import pdfmake from 'pdfmake';
import type { ReportContent } from './content.js';
import { FONT_FILES, FONTS, MAIN_FONT } from './type/fonts.js';

pdfmake.setFonts(FONTS);
pdfmake.setUrlAccessPolicy(() => false);
pdfmake.setLocalAccessPolicy((path) => FONT_FILES.has(path));

export async function drawReport(content: ReportContent): Promise<Uint8Array> {
  const { issuer, design, outcome, date, lang, review } = content;
  const preview = { en: 'PREVIEW: not an approval', ja: 'プレビュー：承認ではありません' }[lang];
  const lines = [
    issuer.name,
    ...(outcome.kind === 'preview' ? [preview] : [outcome.kind, outcome.number, outcome.by]),
    date,
    design.ship.name,
    review?.yard ?? '',
    `SHA-256 ${content.package.sha256}`,
    ...('reason' in outcome ? [outcome.reason] : []),
    ...(outcome.kind === 'approval'
      ? [...outcome.notations.map((it) => `${it.notation}: ${it.inFull}`), outcome.verifyUrl, { qr: outcome.verifyUrl }]
      : []),
  ];
  return pdfmake
    .createPdf({
      pageSize: 'A4',
      info: { creationDate: new Date(date) },
      defaultStyle: { font: MAIN_FONT, fontSize: 9, lineHeight: 1.5 },
      content: lines,
    })
    .getBuffer();
}
