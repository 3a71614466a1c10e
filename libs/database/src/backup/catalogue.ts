import pg, { type ClientBase } from 'pg';
import type { Manifest } from './manifest.js';

export type Table = Manifest['tables'][number];

export const quoted = pg.escapeIdentifier;

/** Keelmark's own schema, which leaves out the queue's, less whatever an extension has put there. */
const OWN = `c.relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = current_schema())
  AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = c.oid AND deptype = 'e')`;

/** Makes values read and print alike on every server, and lifts its time limits, for this transaction. */
export async function prepareForCopy(client: ClientBase): Promise<void> {
  await client.query(`
    SET LOCAL DateStyle = ISO; SET LOCAL IntervalStyle = postgres; SET LOCAL TimeZone = UTC;
    SET LOCAL extra_float_digits = 3; SET LOCAL bytea_output = hex; SET LOCAL row_security = off;
    SELECT set_config(name, '0', true) FROM pg_settings
    WHERE name IN ('statement_timeout', 'lock_timeout', 'transaction_timeout', 'idle_in_transaction_session_timeout')`);
}

export async function tablesOf(client: ClientBase): Promise<Table[]> {
  const { rows } = await client.query<Table>(
    `SELECT relname AS name, array_agg(attname::text ORDER BY attnum) AS columns
     FROM pg_class c JOIN pg_attribute ON attrelid = c.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
     WHERE relkind = 'r' AND ${OWN} GROUP BY relname ORDER BY relname`,
  );
  return rows;
}

export async function sequencesOf(client: ClientBase): Promise<string[]> {
  const { rows } = await client.query<{ name: string }>(
    `SELECT relname AS name FROM pg_class c WHERE relkind = 'S' AND ${OWN} ORDER BY relname`,
  );
  return rows.map(({ name }) => name);
}

/** SQL that takes foreign keys and triggers out of the way of a load, and SQL that puts them back. */
export async function guardsOf(client: ClientBase): Promise<{ lift: string; reinstate: string }[]> {
  const { rows } = await client.query<{ lift: string; reinstate: string }>(
    `SELECT format('ALTER TABLE %I DROP CONSTRAINT %I', relname, conname) AS lift,
            format('ALTER TABLE %I ADD CONSTRAINT %I %s', relname, conname, pg_get_constraintdef(k.oid)) AS reinstate
     FROM pg_constraint k JOIN pg_class c ON c.oid = conrelid WHERE contype = 'f' AND conparentid = 0 AND ${OWN}
     UNION ALL
     SELECT format('ALTER TABLE %I DISABLE TRIGGER %I', relname, tgname),
            format('ALTER TABLE %I ENABLE TRIGGER %I', relname, tgname)
     FROM pg_trigger JOIN pg_class c ON c.oid = tgrelid WHERE NOT tgisinternal AND tgenabled = 'O' AND ${OWN}`,
  );
  return rows;
}

export function namesOf(tables: readonly Table[]): string {
  return tables.map(({ name }) => quoted(name)).join(', ');
}

export function withColumns({ name, columns }: Table): string {
  return `${quoted(name)} (${columns.map(quoted).join(', ')})`;
}
