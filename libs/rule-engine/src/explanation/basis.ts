import type { Row } from '#design-package';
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

export function basisOf(sheet: Worksheet, library: Library): Basis {
  const { rule } = sheet.compiled;
  const columns = Object.entries(library.schema[rule.table]?.columns ?? {});
  const documents = columns.flatMap(([column, { target }]) => {
    const id = sheet.row[column];
    const document = target === 'documents' && typeof id === 'string' ? sheet.index.find(target, id) : undefined;
    return document ? [document] : [];
  });
  return {
    definition: JSON.stringify(rule, (_, value: unknown) => (typeof value === 'function' ? value.toString() : value)),
    edition: sheet.edition?.edition,
    row: sheet.row,
    values: Object.fromEntries(sheet.filled().map((slot) => [slot.name, sheet.known(slot)])),
    documents,
  };
}
