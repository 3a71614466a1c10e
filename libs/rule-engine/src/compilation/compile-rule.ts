import { type Language, LANGUAGES, type Schema, type Table, type Text } from '#design-package';
import type { Rule } from '../definition/rule.js';
import { hasCases, type Limit, type Statement, type Verdict } from '../definition/verdicts.js';
import { link, type Program } from './link.js';
import { type Branch, type Runnable, type Slot, SymbolTable } from './symbols.js';

/** A message, split into its words and the slots whose values go between them. */
export type Template = Readonly<Record<Language, readonly (string | Slot)[]>>;

export interface CompiledLimit {
  readonly kind: 'limit';
  readonly outcome: Limit;
  readonly actual: Slot;
  readonly required: Slot;
  readonly excusedBy?: Slot;
  readonly addition?: Slot;
  readonly remark?: Template;
}

export interface CompiledStatement {
  readonly kind: 'statement';
  readonly outcome: Statement;
  readonly message: Template;
  readonly required?: Slot;
  readonly proposes?: { readonly notation: Slot; readonly inFull: Slot };
}

export type CompiledOutcome = CompiledLimit | CompiledStatement;

export type CompiledVerdict =
  | CompiledOutcome
  | { readonly kind: 'cases'; readonly branches: readonly Branch<CompiledVerdict>[] }
  | { readonly kind: 'needing'; readonly slots: readonly Slot[]; readonly then: CompiledVerdict };

export interface CompiledRule {
  readonly rule: Rule;
  readonly table: Table;
  readonly slots: readonly Slot[];
  readonly selector?: Runnable;
  readonly verdict: CompiledVerdict;
  readonly values: readonly Slot[];
  readonly program: Program;
}

/** Finds every mistake that can be found without a design: a wrong symbol, column, choice or type. */
export function compileRule(rule: Rule, schema: Schema): CompiledRule {
  try {
    const table = schema[rule.table];
    if (!table) throw new Error(`there is no table ${rule.table}`);
    const symbols = new SymbolTable(rule, schema);
    const selector = rule.rows && symbols.formula(rule.rows.where, 'boolean');
    const needsEdition = rule.onlyIn ? [symbols.slot('amended')] : [];
    const verdict: CompiledVerdict = {
      kind: 'needing',
      slots: needsEdition,
      then: compileVerdict(rule.verdict, symbols),
    };
    const values = (rule.values ?? []).map((name) => symbols.slot(name, 'number'));
    const slots = symbols.finish();
    return { rule, table, selector, verdict, values, slots, program: link(slots, symbols.runnables, values) };
  } catch (cause) {
    throw new Error(`Rule ${rule.id}: ${(cause as Error).message}.`, { cause });
  }
}

function compileVerdict(verdict: Verdict, symbols: SymbolTable): CompiledVerdict {
  if (hasCases(verdict)) {
    return { kind: 'cases', branches: symbols.branches(verdict, (then) => compileVerdict(then, symbols)) };
  }
  switch (verdict.kind) {
    case 'needing': {
      const slots = verdict.symbols.map((name) => symbols.slot(name));
      return { kind: 'needing', slots, then: compileVerdict(verdict.verdict, symbols) };
    }
    case 'limit':
      return compileLimit(verdict, symbols);
    case 'statement':
      return compileStatement(verdict, symbols);
    default:
      throw new Error('cases must end with "otherwise"');
  }
}

function compileLimit(outcome: Limit, symbols: SymbolTable): CompiledLimit {
  const actual = symbols.slot(outcome.actual, 'number');
  const required = symbols.slot(outcome.required, 'number');
  if (actual.unit !== required.unit) {
    throw new Error(`${actual.name} is in "${actual.unit}", but its limit ${required.name} is in "${required.unit}"`);
  }
  return {
    kind: 'limit',
    outcome,
    actual,
    required,
    excusedBy: outcome.excusedBy ? symbols.slot(outcome.excusedBy) : undefined,
    addition: outcome.addition ? symbols.slot(outcome.addition, 'number') : undefined,
    remark: outcome.remark && compileTemplate(outcome.remark, symbols),
  };
}

function compileStatement(outcome: Statement, symbols: SymbolTable): CompiledStatement {
  const { message, required, proposes } = outcome;
  return {
    kind: 'statement',
    outcome,
    message: compileTemplate(message, symbols),
    required: required ? symbols.slot(required, 'number') : undefined,
    proposes: proposes && {
      notation: symbols.slot(proposes.notation, 'text'),
      inFull: symbols.slot(proposes.inFull, 'text'),
    },
  };
}

function compileTemplate(text: Text, symbols: SymbolTable): Template {
  const split = (lang: Language): (string | Slot)[] =>
    text[lang].split(/\{(\w+)\}/).map((part, index) => (index % 2 === 0 ? part : symbols.slot(part)));
  const template: Template = { en: split('en'), ja: split('ja') };

  // A value in a message is needed, so a difference here would let the language change the status.
  const [first, ...others] = LANGUAGES.map(
    (lang) => new Set(template[lang].filter((part) => typeof part !== 'string')),
  );
  if (others.some((other) => other.size !== first?.size || [...other].some((slot) => !first.has(slot)))) {
    throw new Error(`the translations of "${text.en}" name different symbols`);
  }
  return template;
}
