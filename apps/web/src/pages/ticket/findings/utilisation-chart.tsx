import { type ReactNode, useState } from 'react';
import { STATUS_NAMES, STATUSES } from '#rule-engine';
import type { RuleNames, Ticket } from '../../../api/index.js';
import { defineWords, formatUtilisation, useLanguage, useWords } from '../../../language/index.js';
import { Button, Panel, STATUS_ICONS } from '../../../ui/index.js';
import styles from './chart.module.css';

const FIRST_SHOWN = 6;
/** Where a bar ends. A longer one is cut off, so that the rest stay readable against the limit. */
const FULL_SCALE = 1.5;

const WORDS = defineWords({
  en: {
    title: 'Highest utilisation by rule',
    limit: 'Limit 1.0',
    all: (count: number) => `Show all ${count}`,
    fewer: 'Show fewer',
  },
  ja: {
    title: '規則別の最大使用率',
    limit: '限界 1.0',
    all: (count: number) => `全 ${count} 件を表示`,
    fewer: '上位のみ表示',
  },
});

interface ChartProps {
  rules: NonNullable<Ticket['overview']>['rules'];
  names: RuleNames;
  chosen: string;
  onChoose: (rule: string) => void;
}

export function UtilisationChart({ rules, names, chosen, onChoose }: ChartProps): ReactNode {
  const lang = useLanguage();
  const words = useWords(WORDS);
  const [all, setAll] = useState(false);
  const bars = rules
    .flatMap(({ rule, summary, utilisation }) =>
      utilisation === null ? [] : { rule, utilisation, status: STATUSES.find((it) => summary[it] > 0) ?? 'pass' },
    )
    .sort((a, b) => b.utilisation - a.utilisation);
  if (bars.length === 0) return null;

  const actions = (
    <>
      <span className={styles.legend}>{words.limit}</span>
      {bars.length > FIRST_SHOWN && (
        <Button size="small" variant="quiet" aria-expanded={all} onClick={() => setAll(!all)}>
          {all ? words.fewer : words.all(bars.length)}
        </Button>
      )}
    </>
  );
  return (
    <Panel title={words.title} actions={actions} flush>
      <ul className={styles.chart} aria-label={words.title}>
        {bars.slice(0, all ? undefined : FIRST_SHOWN).map(({ rule, utilisation, status }) => {
          const Icon = STATUS_ICONS[status];
          return (
            <li key={rule}>
              <button
                type="button"
                className={styles.rule}
                data-tone={status}
                title={names.title(rule)}
                aria-pressed={rule === chosen}
                onClick={() => onChoose(rule === chosen ? '' : rule)}
              >
                <Icon />
                <span className={styles.title}>{names.title(rule)}</span>
                <span className="visually-hidden">{STATUS_NAMES[status][lang]}</span>
                <span className={styles.track}>
                  <span className={styles.bar} style={{ width: share(utilisation) }} />
                  <span className={styles.limit} style={{ left: share(1) }} />
                </span>
                <span className="figure">{formatUtilisation(utilisation, status)}</span>
              </button>
            </li>
          );
        })}
      </ul>
    </Panel>
  );
}

function share(utilisation: number): string {
  return `${100 * Math.min(Math.max(utilisation, 0) / FULL_SCALE, 1)}%`;
}
