import { addUser, NewUser, Refusal } from '#accounts';
import { type SettingFlags, settingsFrom, withDatabase } from '../environment.js';
import { CommandError } from '../exit.js';

export interface UserFlags extends SettingFlags {
  role: string;
  org?: string;
  name?: string;
  json?: boolean;
}

export async function add(email: string, flags: UserFlags): Promise<void> {
  const wanted = NewUser.safeParse({ email, role: flags.role, name: flags.name, organisation: flags.org });
  if (!wanted.success)
    throw new CommandError(wanted.error.issues.map(({ path, message }) => `${path.join()}: ${message}`).join('; '));
  if (wanted.data.role === 'yard' && !flags.org)
    throw new CommandError('a yard account needs --org, the name of its shipyard.');

  const { user, token, password } = await withDatabase(settingsFrom(flags), ({ source }) =>
    addUser(source.manager, wanted.data),
  ).catch((error: unknown) => {
    throw error instanceof Refusal ? new CommandError(error.message) : error;
  });
  if (!flags.json) console.error(`Added ${user.email} as ${user.role}. The token and password are shown only now.`);
  console.log(
    JSON.stringify({ id: user.id, email: user.email, role: user.role, token, password }, null, flags.json ? 0 : 2),
  );
}
