import { type SettingFlags, settingsFrom, withDatabase } from '../environment.js';

export async function migrate(flags: SettingFlags): Promise<void> {
  const migrated = await withDatabase(settingsFrom(flags), (_, names) => names);
  console.log(migrated.length > 0 ? `Migrated: ${migrated.join(', ')}` : 'The database is up to date.');
}
