import { Download, ListChecks, MessageSquare, Ship, Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { apiUrl, type TicketInList, useUser } from '../../api/index.js';
import { formatDate, useLanguage, useWords } from '../../language/index.js';
import {
  ActionsHeading,
  ButtonAnchor,
  ButtonLink,
  Empty,
  Page,
  RelativeTime,
  StateBadge,
  Table,
} from '../../ui/index.js';
import { FindingsCell, ShipCell } from './cells.js';
import styles from './home.module.css';
import { TicketList, type View } from './ticket-list.js';
import { WAITING_FOR, WORDS } from './yard-words.js';

export function YardTickets(): ReactNode {
  const words = useWords(WORDS);
  const { organisation } = useUser();
  const view = (id: keyof typeof words.views, filter: Partial<View>): View => ({
    id,
    label: words.views[id],
    order: 'newest',
    empty: <Empty title={words.nothing} />,
    ...filter,
  });
  const actions = (
    <>
      <ButtonLink to="/check" icon={ListChecks}>
        {words.check}
      </ButtonLink>
      <ButtonLink to="/submit" variant="primary" icon={Upload}>
        {words.submit}
      </ButtonLink>
    </>
  );
  const firstVisit = (
    <Empty icon={Ship} title={words.none}>
      {words.start}
    </Empty>
  );
  return (
    <Page title={words.title} lead={organisation?.name} actions={actions}>
      <TicketList
        views={[
          view('all', { empty: firstVisit }),
          view('revise', { states: ['invalid', 'returned'] }),
          view('review', { states: ['checking', 'errored', 'queued', 'in-review'] }),
          view('approved', { states: ['approved'] }),
        ]}
      >
        {(tickets) => (
          <Table label={words.title}>
            <thead>
              <tr>
                <th>{words.ship}</th>
                <th>{words.state}</th>
                <th>{words.next}</th>
                <th>{words.findings}</th>
                <th className={styles.wide}>{words.since}</th>
                <ActionsHeading />
              </tr>
            </thead>
            <tbody>
              {tickets.map((ticket) => (
                <Row key={ticket.id} ticket={ticket} />
              ))}
            </tbody>
          </Table>
        )}
      </TicketList>
    </Page>
  );
}

function Row({ ticket }: { ticket: TicketInList }): ReactNode {
  const lang = useLanguage();
  const words = useWords(WORDS);
  const waitingFor = useWords(WAITING_FOR);
  const { number, state, revision, report, openComments, dueAt, waitingSince } = ticket;
  const yardsTurn = state === 'invalid' || state === 'returned';
  const next = state === 'approved' && report?.revision !== revision ? words.drawing : waitingFor[state];
  return (
    <tr>
      <ShipCell ticket={ticket} />
      <td>
        <StateBadge state={state} />
      </td>
      <td>
        {yardsTurn ? <strong>{next}</strong> : next}
        <div className="row small">
          {dueAt && <span className="muted">{words.due(formatDate(dueAt, lang))}</span>}
          {openComments > 0 && (
            <Link to={`/tickets/${number}/comments`} className={styles.comments}>
              <MessageSquare /> {words.comments(openComments)}
            </Link>
          )}
        </div>
      </td>
      <FindingsCell ticket={ticket} />
      <td className={styles.wide}>
        <RelativeTime at={waitingSince} />
      </td>
      <td>
        <div className={styles.actions}>
          {yardsTurn && (
            <ButtonLink size="small" icon={Upload} to={`/tickets/${number}/revise`}>
              {words.revise}
            </ButtonLink>
          )}
          {report?.status === 'valid' && (
            <ButtonAnchor size="small" icon={Download} href={apiUrl(`tickets/${number}/report.pdf`, { lang })} download>
              {report.revision === revision ? words.approval : words.earlier(report.revision)}
            </ButtonAnchor>
          )}
        </div>
      </td>
    </tr>
  );
}
