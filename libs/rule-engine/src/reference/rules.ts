import type { Language } from '#design-package';
import type { CompiledOutcome, CompiledVerdict } from '../compilation/compile-rule.js';
import type { Search, Slot } from '../compilation/symbols.js';
import type { Rule } from '../definition/rule.js';
import { comparisonOf, inLanguage } from '../explanation/explain.js';
import type { Expression } from '../formula/parse.js';
import { printFormula, printSymbol } from '../formula/print.js';
import type { Library } from '../library.js';
import type { Edition } from '../result.js';
import type { FormulaEntry, InputEntry, RuleEntry, VerdictEntry } from './entry.js';
import { lookUp } from './look-up.js';

const WORDS = {
  en: {
    search: (table: string, by: string) => `of ${table}, by the greatest ${by}`,
    where: ', where ',
    then: ', then ',
  },
  ja: { search: (table: string, by: string) => `${table} のうち ${by} が最大の行`, where: '、条件 ', then: '、次に ' },
};

export function describeRules(library: Library, lang: Language = 'en'): RuleEntry[] {
  return [...library.rules.keys()].map((id) => describeRule(library, id, lang));
}

/**
 * Reads the entry off the compiled rule, the same that decides findings.
 * @throws NotInLibraryError if there is no such rule.
 */
export function describeRule(library: Library, id: string, lang: Language = 'en'): RuleEntry {
  const rule = lookUp('rule', library.rules, id);
  const { slots, selector, verdict } = library.compile(rule);
  const { name, version } = library.packs.find(({ rules }) => rules.includes(rule)) ?? library.base;
  const endings = endingsOf(verdict);
  const notes = [
    ...(rule.notes ?? []),
    ...slots.flatMap(({ source }) => ('term' in source && 'notes' in source.term ? (source.term.notes ?? []) : [])),
    ...endings.flatMap(({ outcome }) => outcome.outcome.notes ?? []),
    ...(library.amendments.get(rule.amendment ?? '')?.notes ?? []),
  ];
  return {
    id,
    clause: rule.clause,
    title: rule.title[lang],
    question: rule.question?.[lang],
    pack: { name, version },
    ships: rule.ships.map((kind) => kind.name[lang]),
    amendment: rule.amendment,
    editions: editionsOf(rule),
    table: rule.table,
    rows: rule.rows && selector && { name: rule.rows.name[lang], where: printFormula(selector.expression, { lang }) },
    inputs: slots.flatMap((slot) => inputOf(slot, lang) ?? []),
    formulas: slots.flatMap((slot) => formulaOf(slot, lang) ?? []),
    verdict: endings.map((ending) => verdictOf(ending, lang)),
    notes: [...new Map(inLanguage(notes, lang).map((note) => [note.mark + note.text, note])).values()],
  };
}

function editionsOf({ amendment, onlyIn }: Rule): Edition[] {
  if (!amendment) return [];
  return onlyIn ? [onlyIn] : ['original', 'amended'];
}

function inputOf({ name, unit, source }: Slot, lang: Language): InputEntry | undefined {
  if (source.kind !== 'input') return undefined;
  const { links, cell } = source.path;
  // A profile's dimensions are all written in one cell.
  const { table, column } = links.find(({ definition }) => definition.type === 'profile') ?? cell;
  const { label, default: fallback, declared = false } = cell.definition;
  const symbol = printSymbol(name);
  return { name, symbol, label: label[lang], column: `${table}.${column}`, unit, default: fallback, declared };
}

function formulaOf({ name, unit, source }: Slot, lang: Language): FormulaEntry | undefined {
  if (source.kind !== 'formula' && source.kind !== 'derived' && source.kind !== 'greatest') return undefined;
  const entry = { name, symbol: printSymbol(name), unit, cases: [], notes: inLanguage(source.term.notes, lang) };
  if (source.kind === 'derived') return { ...entry, description: source.term.description[lang] };
  if (source.kind === 'greatest') return { ...entry, description: searchOf(source, lang) };
  const cases = source.branches.map(({ condition, then }) => ({
    when: condition && printFormula(condition.expression, { lang }),
    formula: printFormula(then.expression, { lang }),
  }));
  return { ...entry, cases };
}

function searchOf({ term, table, by, where }: Search, lang: Language): string {
  const words = WORDS[lang];
  const scores = by.map(({ expression }) => printFormula(expression, { lang }).text).join(words.then);
  const condition = where ? words.where + printFormula(where.expression, { lang }).text : '';
  return `${term.description[lang]} (${words.search(table, scores)}${condition})`;
}

interface Ending {
  when?: Expression;
  outcome: CompiledOutcome;
}

/** Nested cases always end in `otherwise`, so they read the same as one flat list that is tried in order. */
function endingsOf(verdict: CompiledVerdict, when?: Expression): Ending[] {
  if (verdict.kind === 'needing') return endingsOf(verdict.then, when);
  if (verdict.kind !== 'cases') return [{ when, outcome: verdict }];
  return verdict.branches.flatMap(({ condition, then }) => {
    const own = condition?.expression;
    return endingsOf(then, when && own ? { kind: 'binary', operator: 'and', left: when, right: own } : (own ?? when));
  });
}

function verdictOf({ when: condition, outcome }: Ending, lang: Language): VerdictEntry {
  const when = condition && printFormula(condition, { lang });
  if (outcome.kind === 'statement') {
    return { when, status: outcome.outcome.status, message: outcome.outcome.message[lang] };
  }
  const { met = 'pass', shortfall = 'fail', excusedBy, remark } = outcome.outcome;
  return {
    when,
    requirement: printFormula(comparisonOf(outcome), { lang }),
    status: met,
    shortfall,
    excusedBy: excusedBy === undefined ? undefined : printSymbol(excusedBy),
    message: remark?.[lang],
  };
}
