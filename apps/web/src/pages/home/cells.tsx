import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { choiceName } from '#report/names';
import type { Status, TicketInList } from '../../api/index.js';
import { defineWords, useLanguage, useWords } from '../../language/index.js';
import { SummaryCounts } from '../../ui/index.js';
import styles from './home.module.css';

const WORDS = defineWords({
  en: { revision: (number: number) => `Rev. ${number}`, unnamed: 'Unread package' },
  ja: { revision: (number) => `第 ${number} 版`, unnamed: '未読込みのパッケージ' },
});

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
export function FindingsCell({ ticket: { summary } }: { ticket: TicketInList }): ReactNode {
  if (!summary) return <td className="muted">–</td>;
  const only = NEED_ATTENTION.some((status) => summary[status] > 0) ? NEED_ATTENTION : undefined;
  return (
    <td>
      <SummaryCounts summary={summary} only={only} />
    </td>
  );
}
