import type { Text } from '#design-package';
import type { Note } from './notes.js';

/** Conditions, tried in order, each with what then holds. */
export type Cases<T> = Readonly<Record<string, T>> & { readonly otherwise: T };

/** What one of a rule's symbols stands for. */
export type Term = InputTerm | FormulaTerm | DerivedTerm | RelatedTerm | GreatestTerm;
export type Terms = Readonly<Record<string, Term>>;

export interface InputTerm {
  readonly kind: 'input';
  readonly path: string;
  readonly of?: string;
}

export interface FormulaTerm {
  readonly kind: 'formula';
  readonly cases: Cases<string>;
  readonly unit: string;
  readonly notes: readonly Note[];
}

export interface DerivedTerm {
  readonly kind: 'derived';
  /** Stands in the explanation where a formula would. */
  readonly description: Text;
  readonly type: 'number' | 'boolean' | 'text';
  readonly unit?: string;
  /** The symbols whose values `compute` is called with. It is not called while one is missing. */
  readonly from: readonly string[];
  readonly compute: (...values: never[]) => number | boolean | string;
  readonly notes?: readonly Note[];
}

export interface RelatedTerm {
  readonly kind: 'related';
  readonly table: string;
  readonly column: string;
  readonly sameAs: string;
}

export interface GreatestTerm {
  readonly kind: 'greatest';
  readonly description: Text;
  /** A symbol made by `related`. */
  readonly among: string;
  readonly where?: string;
  /** The formula to make greatest, then those that break ties. */
  readonly by: readonly string[];
  readonly notes?: readonly Note[];
}

/**
 * A cell of the row under check (`spacing_mm`), of a row that it names (`tank.density_tm3`), of the ship
 * (`ship.ruleLength_m`), or of the row that `greatest` picked for the symbol `of`.
 */
export function input(path: string, options: { of?: string } = {}): InputTerm {
  return { kind: 'input', path, ...options };
}

/** Worked out when first needed, so only the branch taken can miss an input. */
export function formula(source: string | Cases<string>, unit = '', ...notes: Note[]): FormulaTerm {
  return { kind: 'formula', cases: typeof source === 'string' ? { otherwise: source } : source, unit, notes };
}

/** For what no formula can say, such as looking a name up in a list. */
export function derived(term: Omit<DerivedTerm, 'kind'>): DerivedTerm {
  return { kind: 'derived', ...term };
}

/** The rows of `table` whose `column` holds what the row under check has in `sameAs`. */
export function related(table: string, column: string, sameAs = 'id'): RelatedTerm {
  return { kind: 'related', table, column, sameAs };
}

/** Tries each row in turn and keeps the best. Needing it when there is none makes the finding incomplete. */
export function greatest(term: Omit<GreatestTerm, 'kind'>): GreatestTerm {
  return { kind: 'greatest', ...term };
}

/** The same terms again with a subscript, for a calculation that is repeated: `P` becomes `P_HF`. */
export function subscripted(subscript: string, terms: Terms): Terms {
  const rename = (source: string): string =>
    source.replace(/'[^']*'|\w+/g, (word) => (Object.hasOwn(terms, word) ? `${word}_${subscript}` : word));

  const renameWithin = (term: Term): Term => {
    switch (term.kind) {
      case 'input':
        return { ...term, of: term.of && rename(term.of) };
      case 'formula': {
        const cases = Object.entries(term.cases).map(([condition, source]) => [rename(condition), rename(source)]);
        return { ...term, cases: Object.fromEntries(cases) as Cases<string> };
      }
      case 'derived':
        return { ...term, from: term.from.map(rename) };
      case 'greatest':
        return { ...term, among: rename(term.among), where: term.where && rename(term.where), by: term.by.map(rename) };
      case 'related':
        return term;
    }
  };
  return Object.fromEntries(Object.entries(terms).map(([name, term]) => [rename(name), renameWithin(term)]));
}
