import type { ReactNode } from 'react';
import { EDITION_NAMES } from '#rule-engine';
import { type AmendmentEntry, type RuleEntry, useWholeList } from '../../api/index.js';
import { columnLabel, formatDate, tableLabel, useLanguage, useWords } from '../../language/index.js';
import { Maths } from '../../maths/maths.js';
import { ErrorNotice, Facts, Panel } from '../../ui/index.js';
import { WORDS } from './words.js';

export function Scope({ rule }: { rule: RuleEntry }): ReactNode {
  const lang = useLanguage();
  const words = useWords(WORDS);
  const amendments = useWholeList<AmendmentEntry>('amendments');
  const { id, ships, table, rows, question, editions, pack } = rule;
  const amendment = amendments.data?.find((it) => it.id === rule.amendment);
  const kinds = ships.map((kind, index) => (
    <div key={kind}>
      {index > 0 && words.and}
      {kind}
    </div>
  ));
  const which = rows && !question && (
    <div className="muted">
      {rows.name}: <Maths of={rows.where} />
    </div>
  );
  return (
    <Panel title={words.scope}>
      <Facts
        items={[
          [words.ships, kinds.length > 0 ? kinds : words.everyShip],
          [
            words.rows,
            <>
              {tableLabel(table, lang)}
              {which}
            </>,
          ],
          [words.amendment, amendment?.title ?? rule.amendment],
          [words.editions, editions.length > 0 && editions.map((edition) => EDITION_NAMES[edition][lang]).join(' · ')],
          [words.from, amendment && <Dates amendment={amendment} />],
          [words.source, `${pack.name} ${pack.version} · ${id}`],
        ]}
      />
      <ErrorNotice error={amendments.error} />
    </Panel>
  );
}

function Dates({ amendment: { from, earlyApplication } }: { amendment: AmendmentEntry }): ReactNode {
  const lang = useLanguage();
  const words = useWords(WORDS);
  return (
    <>
      {Object.entries(from).map(([column, date], index) => (
        <div key={column}>
          {index > 0 && words.or}
          {words.since(columnLabel('ship', column, lang), formatDate(date, lang))}
        </div>
      ))}
      {earlyApplication && <div>{words.early}</div>}
    </>
  );
}
