import { Download, Keyboard } from 'lucide-react';
import type { ReactNode } from 'react';
import { STATUSES } from '#rule-engine';
import { apiUrl, type RuleNames, type Status, type Ticket } from '../../../api/index.js';
import { defineWords, formatCount, useWords } from '../../../language/index.js';
import { Button, ButtonAnchor, Checkbox, SearchBox, Select, StatusBadge } from '../../../ui/index.js';
import styles from './desk.module.css';
import { type Filter, statusesIn } from './filter.js';

const WORDS = defineWords({
  en: {
    status: 'Status',
    rule: 'Rule',
    allRules: 'All rules',
    undecided: 'Undecided',
    search: 'Search findings',
    export: 'Export all findings as xlsx',
    shortcuts: 'Keyboard shortcuts',
  },
  ja: {
    status: '判定',
    rule: '規則',
    allRules: 'すべての規則',
    undecided: '未判断のみ',
    search: '所見を検索',
    export: 'すべての所見を xlsx で出力',
    shortcuts: 'キーボードショートカット',
  },
});

interface FilterBarProps {
  ticket: Ticket;
  names: RuleNames;
  filter: Filter;
  onChange: (changes: Partial<Filter>) => void;
  onHelp: () => void;
}

export function FilterBar({ ticket, names, filter, onChange, onHelp }: FilterBarProps): ReactNode {
  const words = useWords(WORDS);
  const rules = ticket.overview?.rules ?? [];
  const summary = rules.find(({ rule }) => rule === filter.rule)?.summary ?? ticket.summary;
  const chosen = statusesIn(filter.status);
  const toggle = (status: Status): void =>
    onChange({ status: STATUSES.filter((it) => chosen.includes(it) !== (it === status)).join() });
  // The address may name a rule that this revision does not have.
  const options = [...new Set([...rules.map(({ rule }) => rule), filter.rule])]
    .filter((rule) => rule !== '')
    .sort((a, b) => names.title(a).localeCompare(names.title(b)));

  return (
    <div className={styles.filters}>
      <div className={styles.statuses} role="group" aria-label={words.status}>
        {STATUSES.filter((status) => Boolean(ticket.summary?.[status]) || chosen.includes(status)).map((status) => (
          <Button key={status} aria-pressed={chosen.includes(status)} onClick={() => toggle(status)}>
            <StatusBadge status={status} plain /> {formatCount(summary?.[status] ?? 0)}
          </Button>
        ))}
      </div>
      <Checkbox
        label={words.undecided}
        checked={filter.undecided !== ''}
        onChange={({ target }) => onChange({ undecided: target.checked ? '1' : '' })}
      />
      <div className={styles.finders}>
        <Select
          label={words.rule}
          hideLabel
          value={filter.rule}
          onChange={({ target }) => onChange({ rule: target.value })}
        >
          <option value="">{words.allRules}</option>
          {options.map((rule) => (
            <option key={rule} value={rule}>
              {names.title(rule)}
            </option>
          ))}
        </Select>
        <SearchBox label={words.search} value={filter.text} onChange={(text) => onChange({ text })} />
        <ButtonAnchor
          icon={Download}
          label={words.export}
          href={apiUrl(`tickets/${ticket.id}/findings.xlsx`, { revision: ticket.revision })}
          download
        >
          xlsx
        </ButtonAnchor>
        <Button variant="quiet" icon={Keyboard} label={words.shortcuts} onClick={onHelp} />
      </div>
    </div>
  );
}
