import type { Content } from 'pdfmake/interfaces.js';
import { type Finding, formatNumber, STATUS_NAMES, withUnit, worstFirst } from '#rule-engine';
import { type Digest, fairShare, groupBy } from '../digest.js';
import { aside, captioned, paragraph, type Section } from '../layout/blocks.js';
import { count, day, utilisationOf } from '../layout/figures.js';
import { leftOut, table } from '../layout/table.js';
import { COLOURS } from '../layout/theme.js';
import { text } from '../type/text.js';

const MOST = { ofNote: 200, passes: 100 };

const WORDS = {
  en: {
    ofNote: 'Findings that did not simply pass',
    allPassed: 'There are none.',
    passes: 'Passing findings',
    upTo: (most: string) => `Up to ${most} are listed, taking the worst under each rule first.`,
    status: 'Status',
    item: 'Item and rule',
    finding: 'Finding',
    decision: 'Decision and reason',
    required: 'Limit',
    actual: 'Design',
    utilisation: 'Utilisation',
    verdicts: { accept: 'Accepted', refuse: 'Refused', deviation: 'Accepted as a deviation' },
    undecided: 'Not decided',
    carried: (revision: number) => `, carried over from revision ${revision}`,
  },
  ja: {
    ofNote: '適合以外の所見及び判断',
    allPassed: '該当する所見はありません。',
    passes: '適合した所見',
    upTo: (most: string) => `規則ごとに厳しいものから、最大 ${most} 件を記載します。`,
    status: '判定',
    item: '対象及び規則',
    finding: '所見',
    decision: '判断及び理由',
    required: '限度',
    actual: '設計値',
    utilisation: '使用率',
    verdicts: { accept: '容認', refuse: '否認', deviation: '逸脱として容認' },
    undecided: '未判断',
    carried: (revision: number) => `（第 ${revision} 版から引継ぎ）`,
  },
};

export function findingsOfNote(digest: Digest): Section {
  const { review, titleOfRule, clauseOfRule, lang } = digest;
  const words = WORDS[lang];
  const { shown, preface } = select(digest, (finding) => !simplyPassed(digest, finding), MOST.ofNote);
  if (shown.length === 0) return { title: words.ofNote, body: [paragraph(words.allPassed)] };
  const columns = [
    { head: words.status, width: 46 },
    { head: words.item, width: review ? 125 : 170 },
    { head: words.finding },
    ...(review ? [{ head: words.decision, width: 125 }] : []),
  ];
  const rows = shown
    .sort(worstFirst)
    .map((finding) => [
      text(STATUS_NAMES[finding.status][lang], { bold: true, color: COLOURS[finding.status] }),
      captioned(finding.subject, `${titleOfRule(finding.rule)}\n${clauseOfRule(finding.rule)}`),
      finding.message,
      ...(review ? [decision(digest, finding)] : []),
    ]);
  return { title: words.ofNote, body: [...preface, table(columns, rows)] };
}

export function passes(digest: Digest): Section {
  const words = WORDS[digest.lang];
  const { shown, preface } = select(digest, (finding) => simplyPassed(digest, finding), MOST.passes);
  const figure = (value: number | undefined, unit = ''): string =>
    typeof value === 'number' ? withUnit(formatNumber(value), unit) : '–';
  const columns = [
    { head: words.item },
    { head: words.required, width: 62, right: true },
    { head: words.actual, width: 62, right: true },
    { head: words.utilisation, width: 42, right: true },
  ];
  const rows = [...groupBy(shown, ({ rule }) => rule).values()]
    .flat()
    .map((finding) => [
      captioned(finding.subject, digest.titleOfRule(finding.rule)),
      figure(finding.required, finding.unit),
      figure(finding.actual, finding.unit),
      utilisationOf(finding),
    ]);
  return { title: words.passes, body: rows.length > 0 ? [...preface, table(columns, rows)] : [] };
}

function simplyPassed({ decisionOn }: Digest, finding: Finding): boolean {
  return finding.status === 'pass' && !decisionOn(finding);
}

/** Each rule, and each status and verdict under it, gets its turn before any has a second. */
function select(
  { byRule, decisionOn, lang }: Digest,
  wanted: (finding: Finding) => boolean,
  most: number,
): { shown: Finding[]; preface: Content[] } {
  const groups = [...byRule.values()].flatMap((findings) => [
    ...groupBy(findings.filter(wanted), (it) => it.status + (decisionOn(it)?.verdict ?? '')).values(),
  ]);
  const all = groups.reduce((sum, { length }) => sum + length, 0);
  const preface = all > most ? [paragraph(WORDS[lang].upTo(count(most))), ...leftOut(lang, most, all)] : [];
  return { shown: fairShare(groups, most), preface };
}

function decision({ decisionOn, lang }: Digest, finding: Finding): Content {
  const words = WORDS[lang];
  const taken = decisionOn(finding);
  if (!taken) return aside(finding.status === 'info' ? '–' : words.undecided);
  const { verdict, deviation, reason, by, at, carriedFrom } = taken;
  const color = verdict === 'refuse' || deviation ? COLOURS.fail : COLOURS.ink;
  return {
    stack: [
      text(words.verdicts[deviation ? 'deviation' : verdict], { bold: true, color }),
      ...(reason ? [text(reason)] : []),
      aside(`${by}, ${day(at)}${carriedFrom === null ? '' : words.carried(carriedFrom)}`),
    ],
  };
}
