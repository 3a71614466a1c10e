import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { choiceName } from '#report/names';
import type { Status, Summary, TicketInList, TicketState } from '../../api/index.js';
import { defineWords, formatCount, plural, useLanguage, useWords } from '../../language/index.js';
import { SummaryCounts } from '../../ui/index.js';
import styles from './home.module.css';

const WORDS = defineWords({
  en: {
    revision: (number: number) => `Rev. ${number}`,
    unnamed: 'Unread package',
    findings: (count: number) => plural(count, 'finding'),
    accepted: (count: number) => `${formatCount(count)} accepted by a surveyor`,
    deviations: (count: number) => plural(count, 'accepted deviation'),
  },
  ja: {
    revision: (number) => `第 ${number} 版`,
    unnamed: '未読込みのパッケージ',
    findings: (count) => `所見 ${formatCount(count)} 件`,
    accepted: (count) => `検査員が容認 ${formatCount(count)} 件`,
    deviations: (count) => `容認した逸脱 ${formatCount(count)} 件`,
  },
});

export const CLOSED: TicketState[] = ['approved', 'rejected', 'withdrawn', 'revoked'];
const NEED_ATTENTION: Status[] = ['fail', 'incomplete', 'review'];

export function ShipCell({ ticket }: { ticket: TicketInList }): ReactNode {
  const lang = useLanguage();
  const words = useWords(WORDS);
  const { number, revision, shipName, shipType, hullNumber } = ticket;
  return (
    <th scope="row" className={styles.ship}>
      <Link to={`/tickets/${number}`}>
        <strong>{shipName ?? words.unnamed}</strong>{' '}
        <span className="small muted">
          {[number, words.revision(revision), hullNumber].filter(Boolean).join(' · ')}
          {shipType && <span className={styles.wide}> · {choiceName('ship.type', shipType, lang)}</span>}
        </span>
      </Link>
    </th>
  );
}

/** What needs attention, or else what there is. */
export function FindingsCell({ ticket: { summary, state } }: { ticket: TicketInList }): ReactNode {
  if (!summary) return <td className="muted">–</td>;
  if (CLOSED.includes(state)) return <SettledCell summary={summary} approved={state === 'approved'} />;
  const only = NEED_ATTENTION.some((status) => summary[status] > 0) ? NEED_ATTENTION : undefined;
  return (
    <td>
      <SummaryCounts summary={summary} only={only} />
    </td>
  );
}

/** Nobody has to act on these any more. An approval took every review and every fail as accepted. */
function SettledCell({ summary, approved }: { summary: Summary; approved: boolean }): ReactNode {
  const words = useWords(WORDS);
  const { pass, info, review, incomplete, fail } = summary;
  return (
    <td className="muted">
      {words.findings(pass + info + review + incomplete + fail)}
      {approved && review > 0 && <div className="small">{words.accepted(review)}</div>}
      {approved && fail > 0 && <div className="small">{words.deviations(fail)}</div>}
    </td>
  );
}
