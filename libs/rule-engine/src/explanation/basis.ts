import type { Row } from '#design-package';
import type { Rule } from '../definition/rule.js';
import type { Worksheet } from '../evaluation/worksheet.js';
import type { Library } from '../library.js';

/** What a finding rests on. While all of it stays the same, so does the finding. */
export interface Basis {
  /** The rule's whole definition, as text. */
  definition: string;
  edition?: string;
  /** The row under check, its note included. */
  row: Row;
  /** Every symbol that was read or worked out, with the related rows that were searched. */
  values: Record<string, unknown>;
  /** The rows of `documents` that the row under check names. */
  documents: Row[];
}

const definitions = new WeakMap<Rule, string>();

function definitionOf(rule: Rule): string {
  const text =
    definitions.get(rule) ??
    JSON.stringify(rule, (_, part: unknown) => (typeof part === 'function' ? part.toString() : part));
  definitions.set(rule, text);
  return text;
}

export function basisOf(sheet: Worksheet, library: Library): Basis {
  const { rule } = sheet.compiled;
  const columns = Object.entries(library.schema[rule.table]?.columns ?? {});
  const documents = columns.flatMap(([column, { target }]) => {
    const id = sheet.row[column];
    const document = target === 'documents' && typeof id === 'string' ? sheet.index.find(target, id) : undefined;
    return document ? [document] : [];
  });
  return {
    definition: definitionOf(rule),
    edition: sheet.edition?.edition,
    row: sheet.row,
    values: Object.fromEntries(sheet.filled().map((slot) => [slot.name, sheet.known(slot)])),
    documents,
  };
}
