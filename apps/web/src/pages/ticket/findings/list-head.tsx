import type { ReactNode } from 'react';
import { defineWords, formatCount, plural, useWords } from '../../../language/index.js';
import { VerdictButtons } from './decision.js';
import styles from './list.module.css';
import type { Rights, Verdict } from './rights.js';
import type { Ticks } from './ticks.js';

const WORDS = defineWords({
  en: {
    all: 'Tick all that match and that you may decide',
    count: (count: number) => plural(count, 'finding'),
    undecided: (count: number) => `${formatCount(count)} undecided`,
    ticked: (count: number) => `${formatCount(count)} ticked`,
    utilisation: 'Utilisation',
  },
  ja: {
    all: '該当する所見のうち判断できるものをすべて選択',
    count: (count: number) => `${formatCount(count)} 件`,
    undecided: (count: number) => `未判断 ${formatCount(count)} 件`,
    ticked: (count: number) => `${formatCount(count)} 件選択中`,
    utilisation: '使用率',
  },
});

interface ListHeadProps {
  count: number;
  undecided: number;
  rights: Rights;
  ticks: Ticks;
  onChoose: (verdict: Verdict) => void;
}

export function ListHead({ count, undecided, rights, ticks, onChoose }: ListHeadProps): ReactNode {
  const words = useWords(WORDS);
  const { offered, ticked } = ticks;
  const some = ticked.length > 0;
  return (
    <div className={styles.head}>
      {rights.decides && (
        <label className={styles.tick} title={words.all}>
          <input
            type="checkbox"
            aria-label={words.all}
            disabled={offered.length === 0}
            checked={some}
            ref={(input) => {
              if (input) input.indeterminate = some && ticked.length < offered.length;
            }}
            onChange={some ? ticks.clear : ticks.tickAll}
          />
        </label>
      )}
      <span className={styles.count} role="status">
        <strong>{some ? words.ticked(ticked.length) : words.count(count)}</strong>
        {!some && undecided > 0 && <span className="muted"> · {words.undecided(undecided)}</span>}
      </span>
      {some ? (
        <div className="row">
          <VerdictButtons
            statuses={[...new Set(ticked.map(({ status }) => status))]}
            rights={rights}
            onChoose={onChoose}
          />
        </div>
      ) : (
        <span className="small muted">{words.utilisation}</span>
      )}
    </div>
  );
}
