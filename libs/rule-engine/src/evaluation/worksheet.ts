import type { Language, Row } from '#design-package';
import { type Hop, PROFILE } from '../compilation/cell-path.js';
import type { CompiledLimit, CompiledRule } from '../compilation/compile-rule.js';
import type { Program } from '../compilation/link.js';
import type { Branch, Runnable, Search, Slot, Source } from '../compilation/symbols.js';
import type { EditionChoice } from '../result.js';
import type { DesignIndex } from './design-index.js';
import { LimitSentences } from './limit-sentences.js';

type InputSource = Extract<Source, { kind: 'input' }>;

const TYPE_NAMES = { number: 'number', boolean: 'boolean', text: 'string' };

/**
 * Works out one rule's symbols for one row after another, each when it is first read.
 * A symbol that rests on an empty cell is `undefined`, and the work goes on, so that every empty cell is found.
 * Nothing is logged: what stands on the sheet afterwards, in the order it was filled, is the explanation.
 */
export class Worksheet {
  row: Row = {};
  missing: string[] | undefined;
  fault: string | undefined;

  // The rule's program reads these, and calls the protected methods.
  protected readonly values: unknown[];
  /** When each slot was filled. One from before `started` belongs to an earlier row. */
  protected readonly filledAt: Float64Array;
  protected started = 0;
  /** Counts the reads that came up empty, which shows whether a formula met one. */
  protected gaps = 0;

  private clock = 0;
  private readonly sentences = new Map<CompiledLimit, LimitSentences>();
  private readonly slots: readonly Slot[];
  private readonly program: Program;
  private readonly indexes: ReadonlyMap<unknown, Row | undefined>[];

  constructor(
    readonly compiled: CompiledRule,
    readonly index: DesignIndex,
    readonly edition: EditionChoice | undefined,
  ) {
    this.slots = compiled.slots;
    this.program = compiled.program;
    this.values = Array.from(this.slots, () => undefined);
    this.filledAt = new Float64Array(this.slots.length);
    this.indexes = this.program.targets.map((table) => index.byId(table));
  }

  begin(row: Row): void {
    this.row = row;
    this.missing = undefined;
    this.fault = undefined;
    this.started = this.clock;
  }

  read(index: number): unknown {
    const value = this.peek(index);
    if (value === undefined) this.noteMissing(index);
    return value;
  }

  given(index: number): boolean {
    return this.peek(index) !== undefined;
  }

  /** The values that the finding reports, as far as this row has worked them out. */
  reported(): Record<string, number> {
    return this.program.values(this);
  }

  /** A worksheet serves one language. */
  sentencesOn(limit: CompiledLimit, lang: Language): LimitSentences {
    let sentences = this.sentences.get(limit);
    if (!sentences) this.sentences.set(limit, (sentences = new LimitSentences(limit, lang)));
    return sentences;
  }

  /** Undefined where an empty cell leaves the condition open. */
  decide(condition: Runnable): boolean | undefined {
    const gaps = this.gaps;
    const holds = this.run(condition) as boolean;
    return this.gaps === gaps ? holds : undefined;
  }

  choose<T>(branches: readonly Branch<T>[]): Branch<T> {
    for (const branch of branches) if (!branch.condition || this.decide(branch.condition)) return branch;
    throw new Error('no case holds');
  }

  /** A slot's value if this row has worked it out, without doing so. */
  known(slot: Slot): unknown {
    return this.isFilled(slot.index) ? this.values[slot.index] : undefined;
  }

  filled(): Slot[] {
    const time = (slot: Slot): number => this.filledAt[slot.index] ?? 0;
    return this.slots.filter((slot) => this.isFilled(slot.index)).sort((a, b) => time(a) - time(b));
  }

  /** The cell that an input reads, or the empty one on the way to it. */
  locate({ path, of }: InputSource): { row: Row; hop: Hop } | undefined {
    let row = path.record ? this.record(path.record) : of ? (this.read(of.index) as Row | undefined) : this.row;
    if (!row) return undefined;
    for (const hop of path.links) {
      const next = this.index.follow(row, hop);
      if (!next || (hop.definition.type === PROFILE && path.cell.table === PROFILE)) return { row, hop };
      row = next;
    }
    return { row, hop: path.cell };
  }

  private isFilled(index: number): boolean {
    return (this.filledAt[index] as number) > this.started;
  }

  private peek(index: number): unknown {
    return this.program.peek[index]?.(this);
  }

  private run(formula: Runnable): unknown {
    return this.program.run[formula.index]?.(this);
  }

  protected fill(index: number, value: unknown): unknown {
    this.values[index] = value;
    this.filledAt[index] = ++this.clock;
    return value;
  }

  /** Inputs and formulas are the program's own work. */
  protected workOut(index: number): unknown {
    const slot = this.slots[index] as Slot;
    const { source } = slot;
    if (source.kind === 'edition') return this.edition?.missing ? undefined : this.edition?.edition === 'amended';
    if (source.kind === 'greatest') return this.search(slot, source);
    if (source.kind === 'related')
      return this.index.where(source.term.table, source.term.column, this.row[source.term.sameAs]);
    if (source.kind !== 'derived') return undefined;

    const gaps = this.gaps;
    const values = source.from.map((from) => this.read(from.index)) as never[];
    if (this.gaps !== gaps) return undefined;
    const value: unknown = source.term.compute(...values);
    if (typeof value !== TYPE_NAMES[source.term.type]) throw new Error(`${slot.name} came to ${String(value)}`);
    return this.checked(index, value);
  }

  protected checked(index: number, value: unknown): unknown {
    if (typeof value === 'number' && !Number.isFinite(value))
      this.fault ??= `${(this.slots[index] as Slot).name} came to ${value}`;
    return value;
  }

  /** Passes a number through, and notes a fault if it is not finite. */
  protected finite(value: number): number {
    if (!Number.isFinite(value)) this.fault ??= `a condition came to ${value}`;
    return value;
  }

  protected record(table: string): Row {
    return this.index.rows(table)[0] ?? {};
  }

  /** The row of this name in one of the program's targets. */
  protected named(target: number, name: unknown): Row | undefined {
    if (typeof name !== 'string') return undefined;
    return this.indexes[target]?.get(name) ?? this.index.find(this.program.targets[target] as string, name);
  }

  private search(slot: Slot, { among, where, by, dependants }: Search): Row | undefined {
    const tryOut = (row: Row | undefined): Row | undefined => {
      for (const { index } of dependants) this.filledAt[index] = 0;
      return this.fill(slot.index, row) as Row | undefined;
    };
    const scoresOf = (row: Row): number[] => {
      tryOut(row);
      return by.map((score) => this.finite(this.run(score) as number));
    };
    let best: Row | undefined;
    let bestScore = 0;
    for (const row of this.read(among.index) as Row[]) {
      tryOut(row);
      if (where && this.decide(where) === false) continue;
      const score = by[0] ? this.finite(this.run(by[0]) as number) : 0;
      // The further scores are worked out only where the first leaves it open.
      if (!best || (ranks(score, bestScore) ?? beats(scoresOf(row), scoresOf(best)))) [best, bestScore] = [row, score];
    }
    return tryOut(best);
  }

  protected noteMissing(index: number): void {
    const { source } = this.slots[index] as Slot;
    this.gaps++;
    for (const column of this.emptyColumnsOf(source)) {
      if (!this.missing?.includes(column)) (this.missing ??= []).push(column);
    }
  }

  private emptyColumnsOf(source: Source): readonly string[] {
    if (source.kind === 'edition') return this.edition?.missing ?? [];
    if (source.kind === 'greatest') return source.columns;
    const hop = source.kind === 'input' ? this.locate(source)?.hop : undefined;
    return hop ? [`${hop.table}.${hop.column}`] : [];
  }
}

/** Scores that differ only by rounding are a tie, or the order of rows could decide. */
function ranks(score: number, other: number): boolean | undefined {
  return Math.abs(score - other) > 1e-12 * Math.max(1, Math.abs(score)) ? score > other : undefined;
}

function beats(scores: readonly number[], others: readonly number[]): boolean {
  return scores.map((score, rank) => ranks(score, others[rank] as number)).find((wins) => wins !== undefined) ?? false;
}
