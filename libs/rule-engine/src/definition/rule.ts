import type { Ship, Text } from '#design-package';
import type { Edition } from '../result.js';
import type { Note } from './notes.js';
import type { Terms } from './terms.js';
import type { Verdict } from './verdicts.js';

/** A kind of ship. Its name completes "applies only to …". */
export interface ShipKind {
  readonly name: Text;
  readonly includes: (ship: Ship) => boolean;
}

/** The rows of a table that a rule is for. Its name completes "covers only …". */
export interface RowKind {
  readonly name: Text;
  readonly where: string;
}

export interface Rule {
  /** `rulebook.name`, in lower case with hyphens. */
  readonly id: string;
  readonly clause: string;
  readonly title: Text;
  /** What the yard answers, where the clause has no formula. */
  readonly question?: Text;
  /** The rule applies to a ship that is of all these kinds. */
  readonly ships: readonly ShipKind[];
  /** Decides the symbol `amended`. */
  readonly amendment?: string;
  /** The only edition in which the rule stands. */
  readonly onlyIn?: Edition;
  readonly table: string;
  readonly rows?: RowKind;
  /** The symbols, as a clause lists them under its formula. */
  readonly where: Terms;
  readonly verdict: Verdict;
  /** The symbols that a finding reports, where its branch worked them out. */
  readonly values?: readonly string[];
  readonly notes?: readonly Note[];
}

export function defineRule(rule: Rule): Rule {
  if (!/^[a-z][a-z\d-]*\.[a-z\d][a-z\d-]*$/.test(rule.id)) {
    throw new Error(`The rule id "${rule.id}" is not of the form rulebook.name, in lower case with hyphens.`);
  }
  if (rule.onlyIn && !rule.amendment) throw new Error(`Rule ${rule.id} has onlyIn, so it needs an amendment.`);
  return rule;
}
