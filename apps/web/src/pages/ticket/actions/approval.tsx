import { FileSearch } from 'lucide-react';
import type { ReactNode } from 'react';
import { apiUrl, type CommentView, type Ticket, type TicketFinding, useList } from '../../../api/index.js';
import { formatCount, useWords } from '../../../language/index.js';
import { ButtonAnchor, Checkbox, Loaded, Notice, ShowMore } from '../../../ui/index.js';
import { pathOf } from '../addresses.js';
import { useRuleNames } from '../labels.js';
import { useProposedNotations } from '../notations.js';
import { NotSubmitted, Unchecked } from '../scope/gaps.js';
import { WORDS as SCOPE_WORDS } from '../scope/words.js';
import { Checklist } from '../standing/checklist.js';
import shared from '../ticket.module.css';
import { useWholeList } from '../use-whole-list.js';
import styles from './approval.module.css';
import { WORDS } from './words.js';

/** What an approval would and would not cover, and the surveyor's word that they have seen it. */
export function Approval({ ticket, onLeave }: { ticket: Ticket; onLeave: () => void }): ReactNode {
  const words = useWords(WORDS);
  const scope = useWords(SCOPE_WORDS);
  const { overview, blockers } = ticket;
  if (!overview) return null;
  return (
    <>
      {blockers.length > 0 && (
        <Notice tone="review" title={words.blocked}>
          <Checklist ticket={ticket} onFollow={onLeave} />
        </Notice>
      )}
      <div className={styles.scope} role="group" aria-label={scope.scope} tabIndex={0}>
        <h3>{`${scope.unchecked} (${formatCount(overview.uncheckedCount)})`}</h3>
        <Unchecked ticket={ticket} overview={overview} />
        <Notations ticket={ticket} />
        <Conditions ticket={ticket} />
        <Deviations ticket={ticket} />
        <h3>{`${scope.notSubmitted} (${overview.notSubmitted.length})`}</h3>
        <NotSubmitted overview={overview} />
      </div>
      <Checkbox name="acknowledgeScope" required label={words.acknowledge} />
    </>
  );
}

export function PreviewLink({ ticket }: { ticket: Ticket }): ReactNode {
  const href = apiUrl(pathOf(ticket, 'preview.pdf'), { revision: ticket.revision });
  return (
    <ButtonAnchor href={href} target="_blank" icon={FileSearch}>
      {useWords(WORDS).preview}
    </ButtonAnchor>
  );
}

function Listed({ title, items }: { title: string; items: string[] }): ReactNode {
  const { none } = useWords(WORDS);
  return (
    <>
      <h3>{title}</h3>
      {items.length === 0 ? (
        <p className={shared.note}>{none}</p>
      ) : (
        <ul className={styles.items}>
          {items.map((item, index) => (
            <li key={index} className={shared.prose}>
              {item}
            </li>
          ))}
        </ul>
      )}
    </>
  );
}

function isAccepted({ decision }: TicketFinding): boolean {
  return decision?.verdict === 'accept';
}

function Notations({ ticket }: { ticket: Ticket }): ReactNode {
  const names = useProposedNotations(ticket)
    .filter(isAccepted)
    .flatMap(({ notation }) => notation ?? []);
  const { notations } = useWords(WORDS);
  return names.length > 0 && <Listed title={notations} items={[...new Set(names)]} />;
}

function Conditions({ ticket }: { ticket: Ticket }): ReactNode {
  const { conditions } = useWords(WORDS);
  const comments = useWholeList<CommentView>(pathOf(ticket, 'comments'), { kind: 'survey', open: true });
  return <Loaded query={comments}>{(all) => <Listed title={conditions} items={all.map(({ text }) => text)} />}</Loaded>;
}

function Deviations({ ticket }: { ticket: Ticket }): ReactNode {
  const { deviations } = useWords(WORDS);
  const nameOf = useRuleNames();
  const failures = useList<TicketFinding>(pathOf(ticket, 'findings'), { revision: ticket.revision, status: 'fail' });
  const describe = ({ rule, subject, decision }: TicketFinding): string =>
    `${nameOf(rule).title} · ${subject}: ${decision?.reason ?? ''} (${decision?.by ?? ''})`;
  return (
    <>
      <Loaded query={failures}>
        {(all) => <Listed title={deviations} items={all.filter(isAccepted).map(describe)} />}
      </Loaded>
      <ShowMore query={failures} />
    </>
  );
}
