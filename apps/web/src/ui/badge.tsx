import {
  Ban,
  BadgeCheck,
  CircleCheck,
  CircleDashed,
  CircleQuestionMark,
  CircleX,
  Clock,
  Eye,
  FileX,
  Info,
  Loader,
  type LucideIcon,
  ShieldOff,
  TriangleAlert,
  Undo2,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { STATUS_NAMES } from '#rule-engine';
import type { Status, Summary, TicketState } from '../api/index.js';
import { formatCount, STATE_NAMES, useLanguage, useWords } from '../language/index.js';
import styles from './badge.module.css';

export type Tone = Status | 'neutral';

/** Worst first. */
export const STATUS_ICONS: Record<Status, LucideIcon> = {
  fail: CircleX,
  incomplete: CircleDashed,
  review: CircleQuestionMark,
  info: Info,
  pass: CircleCheck,
};

const STATE_LOOKS: Record<TicketState, [Tone, LucideIcon]> = {
  checking: ['neutral', Loader],
  invalid: ['fail', FileX],
  errored: ['fail', TriangleAlert],
  queued: ['neutral', Clock],
  'in-review': ['info', Eye],
  returned: ['review', Undo2],
  approved: ['pass', BadgeCheck],
  rejected: ['fail', CircleX],
  withdrawn: ['neutral', Ban],
  revoked: ['fail', ShieldOff],
};

interface BadgeProps {
  tone?: Tone;
  icon?: LucideIcon;
  /** Without the tinted ground, for long lists. */
  plain?: boolean;
  children: ReactNode;
}

export function Badge({ tone = 'neutral', icon: Icon, plain, children }: BadgeProps): ReactNode {
  return (
    <span className={plain ? styles.plain : styles.badge} data-tone={tone}>
      {Icon && <Icon />}
      {children}
    </span>
  );
}

export function StatusBadge({ status, plain }: { status: Status; plain?: boolean }): ReactNode {
  const name = useWords(STATUS_NAMES[status]);
  return (
    <Badge tone={status} icon={STATUS_ICONS[status]} plain={plain}>
      <span className={styles.name}>{name}</span>
    </Badge>
  );
}

export function StateBadge({ state }: { state: TicketState }): ReactNode {
  const [tone, icon] = STATE_LOOKS[state];
  return (
    <Badge tone={tone} icon={icon}>
      {useWords(STATE_NAMES)[state]}
    </Badge>
  );
}

/** How many findings have each status, worst first. A status with none is left out. */
export function SummaryCounts({ summary, only }: { summary: Summary; only?: readonly Status[] }): ReactNode {
  const lang = useLanguage();
  const statuses = (only ?? (Object.keys(STATUS_ICONS) as Status[])).filter((status) => summary[status] > 0);
  return (
    <span className={styles.counts}>
      {statuses.map((status) => {
        const parts = [formatCount(summary[status]), STATUS_NAMES[status][lang]];
        return (
          <Badge key={status} tone={status} icon={STATUS_ICONS[status]} plain>
            {(lang === 'ja' ? parts.reverse() : parts).join(' ')}
          </Badge>
        );
      })}
    </span>
  );
}
