import { describeProblem, type Language } from '#design-package';
import {
  EDITION_NAMES,
  type Finding,
  type Result,
  type Status,
  STATUS_NAMES,
  STATUSES,
  worstFirst,
} from '#rule-engine';
import { coloured, printable } from './terminal.js';

const MOST_LISTED = 20;
const LISTED: readonly Status[] = ['fail', 'incomplete', 'review'];
const COLOURS = { fail: 'red', incomplete: 'magenta', review: 'yellow', info: 'cyan', pass: 'green' } as const;

const WORDS = {
  en: {
    editions: 'Editions',
    unchecked: 'Not checked by any rule',
    warnings: 'Warnings',
    notations: 'Notations proposed',
    more: (count: number) => `and ${count} more; --json lists them all`,
    notSubmitted: (count: number) => `Nothing was submitted for ${count} of the rules that apply; --json lists them.`,
  },
  ja: {
    editions: '適用版',
    unchecked: 'どの規則でも照査されていない行',
    warnings: '警告',
    notations: '提案する付記',
    more: (count: number) => `ほか ${count} 件（--json で全件を表示）`,
    notSubmitted: (count: number) => `適用される規則のうち ${count} 件は提出がありません（--json で表示）。`,
  },
};

/** A service sends only the first of the unchecked rows, with their count. */
type Summarised = Pick<Result, 'summary' | 'findings' | 'unchecked' | 'warnings' | 'editions' | 'notSubmitted'> & {
  uncheckedCount?: number;
};

/** A result on one screen, with the shortfalls first. */
export function summaryOf(result: Summarised, shipName: string, lang: Language): string {
  const words = WORDS[lang];
  const section = <T>(
    heading: string,
    items: readonly T[],
    line: (item: T) => string,
    count = items.length,
  ): string[] => {
    if (items.length === 0) return [];
    const lines = items.slice(0, MOST_LISTED).map((item) => printable(line(item)));
    if (count > MOST_LISTED) lines.push(words.more(count - MOST_LISTED));
    return [[heading, ...lines.map((text) => `  ${text}`)].join('\n')];
  };
  const ofStatus = (status: Status): Finding[] => result.findings.filter((it) => it.status === status).sort(worstFirst);

  return [
    `${coloured('bold', printable(shipName))}: ${counts(result, lang)}`,
    ...LISTED.flatMap((status) =>
      section(
        coloured(COLOURS[status], STATUS_NAMES[status][lang].toUpperCase()),
        ofStatus(status),
        (it) => `${it.subject} (${it.rule})\n    ${it.message}`,
      ),
    ),
    ...section(
      words.unchecked,
      result.unchecked,
      ({ table, subject, reason }) => `${subject} (${table}): ${reason}`,
      result.uncheckedCount,
    ),
    ...section(words.warnings, result.warnings, describeProblem),
    ...section(words.notations, [...new Set(result.findings.flatMap(({ notation }) => notation ?? []))], String),
    ...section(
      words.editions,
      result.editions,
      (it) => `${it.amendment}: ${EDITION_NAMES[it.edition][lang]}. ${it.reason}`,
    ),
    ...(result.notSubmitted.length > 0 ? [words.notSubmitted(result.notSubmitted.length)] : []),
  ].join('\n\n');
}

function counts({ summary }: Summarised, lang: Language): string {
  const count = (status: Status): string => `${summary[status]} ${STATUS_NAMES[status][lang]}`;
  return STATUSES.map((status) =>
    summary[status] > 0 ? coloured(COLOURS[status], count(status)) : count(status),
  ).join(', ');
}
