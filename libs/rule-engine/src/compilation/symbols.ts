import type { Column, Schema } from '#design-package';
import type { Rule } from '../definition/rule.js';
import type { DerivedTerm, FormulaTerm, GreatestTerm, InputTerm, RelatedTerm, Term } from '../definition/terms.js';
import { compileFormula, type Formula, type SymbolInfo, type ValueType } from '../formula/compile.js';
import { type CellPath, resolveCellPath } from './cell-path.js';

/** A formula that can be run by itself, under its place in the rule's program. */
export interface Runnable extends Formula {
  readonly index: number;
}

export interface Branch<T> {
  /** Absent on the last one, `otherwise`. */
  readonly condition?: Runnable;
  readonly then: T;
}

/** How a slot gets its value. */
export type Source =
  | { readonly kind: 'edition' }
  | { readonly kind: 'input'; readonly path: CellPath; readonly of?: Slot }
  | { readonly kind: 'formula'; readonly term: FormulaTerm; readonly branches: readonly Branch<Formula>[] }
  | { readonly kind: 'derived'; readonly term: DerivedTerm; readonly from: readonly Slot[] }
  | { readonly kind: 'related'; readonly term: RelatedTerm }
  | Search;

export interface Search {
  readonly kind: 'greatest';
  readonly term: GreatestTerm;
  readonly among: Slot;
  readonly table: string;
  /** What a yard must fill in when there is no row to pick. */
  readonly columns: readonly string[];
  where?: Runnable;
  by: readonly Runnable[];
  /** The slots to work out again for each row tried. */
  dependants: readonly Slot[];
}

/** A symbol, given its place in a rule's working memory. */
export interface Slot extends SymbolInfo {
  readonly name: string;
  readonly unit: string;
  readonly source: Source;
  readonly uses: ReadonlySet<Slot>;
}

type Described = Pick<Slot, 'type' | 'source' | 'choices'> & { unit?: string };

/** Gives slots to the symbols that a rule really uses, and checks each against the tables. */
export class SymbolTable {
  readonly slots: Slot[] = [];
  readonly runnables: Runnable[] = [];
  private readonly byName = new Map<string, Slot>();
  private readonly open = new Set<string>();
  private uses = new Set<Slot>();

  constructor(
    private readonly rule: Rule,
    private readonly schema: Schema,
  ) {}

  slot(name: string, expected?: ValueType): Slot {
    const slot = this.byName.get(name) ?? this.define(name);
    if (expected && slot.type !== expected) throw new Error(`${name} is not a ${expected}`);
    this.uses.add(slot);
    return slot;
  }

  formula(source: string, expected?: ValueType): Runnable {
    const runnable = { ...this.compile(source, expected), index: this.runnables.length };
    this.runnables.push(runnable);
    return runnable;
  }

  branches<From, To>(cases: Readonly<Record<string, From>>, compile: (value: From) => To): Branch<To>[] {
    const entries = Object.entries(cases);
    if (entries.at(-1)?.[0] !== 'otherwise') throw new Error('cases must end with "otherwise"');
    return entries.map(([condition, value]) => ({
      condition: condition === 'otherwise' ? undefined : this.formula(condition, 'boolean'),
      then: compile(value),
    }));
  }

  /** A search's formulas read the row that it picks, so they can be compiled only once it has its slot. */
  finish(): readonly Slot[] {
    for (const { source } of this.slots) {
      if (source.kind !== 'greatest') continue;
      source.where = source.term.where ? this.formula(source.term.where, 'boolean') : undefined;
      source.by = source.term.by.map((score) => this.formula(score, 'number'));
    }
    for (const slot of this.slots) {
      if (slot.source.kind === 'greatest') slot.source.dependants = this.dependantsOf(slot);
    }
    return this.slots;
  }

  private compile(source: string, expected?: ValueType): Formula {
    return compileFormula(source, (name) => this.slot(name), expected);
  }

  private dependantsOf(root: Slot): Slot[] {
    const found = new Set([root]);
    // A slot is always made after those that it uses.
    for (const slot of this.slots) if ([...slot.uses].some((used) => found.has(used))) found.add(slot);
    return [...found].slice(1);
  }

  private define(name: string): Slot {
    if (this.open.has(name)) throw new Error(`${name} is defined by itself`);
    const outerUses = this.uses;
    const uses = (this.uses = new Set());
    this.open.add(name);
    const { type, source, choices, unit = '' } = this.describe(name);
    this.open.delete(name);
    this.uses = outerUses;

    const slot: Slot = { name, index: this.slots.length, type, unit, choices, source, uses };
    this.slots.push(slot);
    this.byName.set(name, slot);
    return slot;
  }

  private describe(name: string): Described {
    if (name === 'amended' && this.rule.amendment) return { type: 'boolean', source: { kind: 'edition' } };
    const term: Term | undefined = Object.hasOwn(this.rule.where, name) ? this.rule.where[name] : undefined;
    switch (term?.kind) {
      case 'input':
        return this.describeInput(term);
      case 'formula': {
        let type: ValueType | undefined;
        const branches = this.branches(term.cases, (source) => {
          const compiled = this.compile(source, type);
          type = compiled.type;
          return compiled;
        });
        return { type: type ?? 'number', unit: term.unit, source: { kind: 'formula', term, branches } };
      }
      case 'derived': {
        const from = term.from.map((symbol) => this.slot(symbol));
        return { type: term.type, unit: term.unit, source: { kind: 'derived', term, from } };
      }
      case 'related':
        resolveCellPath(term.column, term.table, this.schema);
        resolveCellPath(term.sameAs, this.rule.table, this.schema);
        return { type: 'rows', source: { kind: 'related', term } };
      case 'greatest':
        return this.describeSearch(term);
      case undefined:
        throw new Error(`there is no symbol ${name}`);
    }
  }

  private describeInput(term: InputTerm): Described {
    const of = term.of === undefined ? undefined : this.slot(term.of);
    if (of && of.source.kind !== 'greatest') throw new Error(`${of.name} is not a row picked by greatest()`);
    const table = of?.source.kind === 'greatest' ? of.source.table : this.rule.table;
    const path = resolveCellPath(term.path, table, this.schema);
    const { definition } = path.cell;
    return {
      type: typeOf(definition),
      unit: definition.unit,
      choices: definition.choices,
      source: { kind: 'input', path, of },
    };
  }

  private describeSearch(term: GreatestTerm): Described {
    const among = this.slot(term.among);
    if (among.source.kind !== 'related') throw new Error(`${among.name} is not made by related()`);
    const { table, column } = among.source.term;
    const columns = Object.entries(this.schema[table]?.columns ?? {})
      .filter(([name, { required }]) => required || name === column)
      .map(([name]) => `${table}.${name}`);
    return { type: 'rows', source: { kind: 'greatest', term, among, table, columns, by: [], dependants: [] } };
  }
}

function typeOf({ type }: Column): ValueType {
  if (type === 'list') return 'rows';
  return type === 'number' || type === 'boolean' ? type : 'text';
}
