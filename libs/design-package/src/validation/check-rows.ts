import type { Row, Schema } from '../schema.js';
import { checkCorrosionAddition, IMPOSSIBLE_ROWS } from './impossible-rows.js';
import { ODD_ROWS } from './odd-rows.js';
import type { ProblemLog } from './problem-log.js';
import type { RowScope } from './row-check.js';
import { keyOf } from './table-reader.js';

export type Tables = ReadonlyMap<string, readonly Row[]>;

/** Runs the checks that look at several cells together. */
export function checkRows(tables: Tables, schema: Schema, errors: ProblemLog, warnings: ProblemLog): void {
  const find = rowFinder(tables);
  for (const [name, table] of Object.entries(schema)) {
    const checks = [checkCorrosionAddition, ...(IMPOSSIBLE_ROWS[name] ?? []), ...(ODD_ROWS[name] ?? [])];
    tables.get(name)?.forEach((row, position) => {
      const index = table.single ? undefined : position;
      const scope: RowScope = {
        find,
        error: (column, message) => {
          errors.add({ table: name, index, column }, message, { id: keyOf(row, table) });
        },
        warn: (column, message) => {
          warnings.add({ table: name, index, column }, message, { id: keyOf(row, table) });
        },
      };
      for (const check of checks) check(row, scope);
    });
  }
}

function rowFinder(tables: Tables): RowScope['find'] {
  const indexes = new Map<string, Map<Row[string], Row>>();
  return (table, id) => {
    if (id === undefined) return undefined;
    if (!indexes.has(table)) indexes.set(table, new Map(tables.get(table)?.map((row) => [row.id, row])));
    return indexes.get(table)?.get(id);
  };
}
