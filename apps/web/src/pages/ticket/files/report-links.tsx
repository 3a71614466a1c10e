import { Download, ShieldCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { apiUrl, type Ticket } from '../../../api/index.js';
import { useLanguage, useWords } from '../../../language/index.js';
import { ButtonAnchor } from '../../../ui/index.js';
import { pathOf } from '../addresses.js';
import { WORDS } from './words.js';

const EDITIONS = { en: 'English PDF', ja: '日本語 PDF' };

/** A report or a letter in both languages, and the public page that vouches for an approval. */
export function ReportLinks({ ticket, report }: { ticket: Ticket; report: Ticket['reports'][number] }): ReactNode {
  const { verify } = useWords(WORDS);
  const language = useLanguage();
  const { kind, revision, code } = report;
  const path = pathOf(ticket, kind === 'approval' ? 'report.pdf' : 'letter.pdf');
  return (
    <span className="row">
      {Object.entries(EDITIONS).map(([lang, name]) => (
        <ButtonAnchor key={lang} size="small" icon={Download} lang={lang} href={apiUrl(path, { lang, revision })}>
          {name}
        </ButtonAnchor>
      ))}
      {code && (
        <ButtonAnchor size="small" icon={ShieldCheck} href={`/verify/${code}?lang=${language}`} target="_blank">
          {verify}
        </ButtonAnchor>
      )}
    </span>
  );
}
