import type { Row } from '#design-package';
import { type Hop, PROFILE } from '../compilation/cell-path.js';
import type { CompiledRule } from '../compilation/compile-rule.js';
import type { Branch, Search, Slot, Source } from '../compilation/symbols.js';
import type { Formula, Reader } from '../formula/compile.js';
import type { EditionChoice } from '../result.js';
import type { DesignIndex } from './design-index.js';

type InputSource = Extract<Source, { kind: 'input' }>;

const TYPE_NAMES = { number: 'number', boolean: 'boolean', text: 'string' };

/**
 * Works out one rule's symbols for one row after another, each when it is first read.
 * A symbol that rests on an empty cell is `undefined`, and the work goes on, so that every empty cell is found.
 * Nothing is logged: what stands on the sheet afterwards, in the order it was filled, is the explanation.
 */
export class Worksheet implements Reader {
  row: Row = {};
  missing: string[] | undefined;
  fault: string | undefined;

  private readonly slots: readonly Slot[];
  private readonly values: unknown[];
  /** When each slot was filled. One from before `started` belongs to an earlier row. */
  private readonly filledAt: Float64Array;
  private clock = 0;
  private started = 0;
  /** Counts the reads that came up empty, which shows whether a formula met one. */
  private gaps = 0;

  constructor(
    readonly compiled: CompiledRule,
    readonly index: DesignIndex,
    readonly edition: EditionChoice | undefined,
  ) {
    this.slots = compiled.slots;
    this.values = this.slots.map(() => undefined);
    this.filledAt = new Float64Array(this.slots.length);
  }

  begin(row: Row): void {
    this.row = row;
    this.missing = undefined;
    this.fault = undefined;
    this.started = this.clock;
  }

  read(index: number): unknown {
    const value = this.peek(index);
    if (value === undefined) this.noteMissing(this.slots[index] as Slot);
    return value;
  }

  given(index: number): boolean {
    return this.peek(index) !== undefined;
  }

  finite(value: number): number {
    if (!Number.isFinite(value)) this.fault ??= `a condition came to ${value}`;
    return value;
  }

  /** Undefined where an empty cell leaves the condition open. */
  decide(condition: Formula): boolean | undefined {
    const gaps = this.gaps;
    const holds = condition.run(this) as boolean;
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
    let row = this.startOf(path.record, of);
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
    return this.isFilled(index) ? this.values[index] : this.fill(index, this.workOut(this.slots[index] as Slot));
  }

  private fill(index: number, value: unknown): unknown {
    this.values[index] = value;
    this.filledAt[index] = ++this.clock;
    return value;
  }

  private workOut(slot: Slot): unknown {
    const { source } = slot;
    const gaps = this.gaps;
    switch (source.kind) {
      case 'input':
        return this.readCell(source);
      case 'formula': {
        const value = this.choose(source.branches).then.run(this);
        return this.gaps === gaps ? this.checked(slot, value) : undefined;
      }
      case 'derived': {
        const values = source.from.map(({ index }) => this.read(index)) as never[];
        if (this.gaps !== gaps) return undefined;
        const value: unknown = source.term.compute(...values);
        if (typeof value !== TYPE_NAMES[source.term.type]) throw new Error(`${slot.name} came to ${String(value)}`);
        return this.checked(slot, value);
      }
      case 'edition':
        return this.edition?.missing ? undefined : this.edition?.edition === 'amended';
      case 'related':
        return this.index.where(source.term.table, source.term.column, this.row[source.term.sameAs]);
      case 'greatest':
        return this.search(slot, source);
    }
  }

  private checked(slot: Slot, value: unknown): unknown {
    if (typeof value === 'number' && !Number.isFinite(value)) this.fault ??= `${slot.name} came to ${value}`;
    return value;
  }

  private startOf(record: string | undefined, of: Slot | undefined): Row | undefined {
    if (record) return this.index.rows(record)[0] ?? {};
    return of ? (this.read(of.index) as Row | undefined) : this.row;
  }

  private readCell({ path, of }: InputSource): unknown {
    let row = this.startOf(path.record, of);
    for (const link of path.links) row &&= this.index.follow(row, link);
    return row && (row[path.cell.column] ?? path.cell.definition.default);
  }

  private search(slot: Slot, { among, where, by, dependants }: Search): Row | undefined {
    const tryOut = (row: Row | undefined): Row | undefined => {
      for (const { index } of dependants) this.filledAt[index] = 0;
      return this.fill(slot.index, row) as Row | undefined;
    };
    let best: Row | undefined;
    let bestScores: number[] = [];
    for (const row of this.read(among.index) as Row[]) {
      tryOut(row);
      if (where && this.decide(where) === false) continue;
      const scores = by.map((score) => this.finite(score.run(this) as number));
      if (!best || beats(scores, bestScores)) [best, bestScores] = [row, scores];
    }
    return tryOut(best);
  }

  private noteMissing({ source }: Slot): void {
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
function beats(scores: readonly number[], others: readonly number[]): boolean {
  for (const [rank, score] of scores.entries()) {
    const lead = score - (others[rank] as number);
    if (Math.abs(lead) > 1e-12 * Math.max(1, Math.abs(score))) return lead > 0;
  }
  return false;
}
