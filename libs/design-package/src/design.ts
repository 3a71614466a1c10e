import type { RowOfTable } from './define-table.js';
import type { Row } from './schema.js';
import type { TABLES } from './tables/index.js';

export const PACKAGE_FORMAT = 'keelmark/1';

type Tables = typeof TABLES;
export type TableName = keyof Tables;
export type RowOf<Name extends TableName> = { [N in TableName]: RowOfTable<Tables[N]> }[Name];
export type Ship = RowOf<'ship'>;

/** A valid package as plain JSON. Empty cells are left out, and defaults are not filled in. */
export type DesignPackage = { readonly format: typeof PACKAGE_FORMAT; readonly ship: Ship } & {
  readonly [Name in Exclude<TableName, 'ship'>]?: Tables[Name] extends { single: true }
    ? RowOf<Name>
    : readonly RowOf<Name>[];
};

/** The rows of any table, a rule pack's too. A single record is a list of one, and a table left out has none. */
export function rowsOf<Name extends TableName>(design: DesignPackage, tableName: Name): readonly RowOf<Name>[];
export function rowsOf(design: DesignPackage, tableName: string): readonly Row[];
export function rowsOf(design: Readonly<Record<string, unknown>>, tableName: string): readonly Row[] {
  const table = Object.hasOwn(design, tableName) ? design[tableName] : undefined;
  if (typeof table !== 'object' || table === null) return [];
  return Array.isArray(table) ? (table as Row[]) : [table as Row];
}
