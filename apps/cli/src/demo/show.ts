import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { INestApplication } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { addUser, type Role, ROLES, User } from '#accounts';
import { streamFile } from '#database';
import { Reports, Tickets } from '#review';
import { publicUrl, type Settings } from '#settings';
import { DemoUsers } from '../../../api/src/accounts/demo-users.js';
import { CommandError } from '../exit.js';
import { DemoOffice } from './office.js';
import { playStories } from './stories.js';

type Account = Awaited<ReturnType<typeof addUser>>;

/** Fills an empty service with example tickets, and says how to get in. */
export async function showDemo(app: INestApplication, settings: Settings): Promise<void> {
  const { manager } = app.get(DataSource);
  if (await manager.exists(User))
    throw new CommandError('the demo needs an empty data folder, and this one has accounts.');
  console.error('Taking the example ships through review…');

  const accounts = await Promise.all(ROLES.map((role) => addAccount(manager, role)));
  const users = Object.fromEntries(accounts.map(({ user }) => [user.role, user])) as Record<Role, User>;
  app.get(DemoUsers).offer(users);
  const approved = await playStories(new DemoOffice(app, users));

  const { name, sha256 } = await app.get(Reports).pdf('report', users.yard, approved, 'en');
  const pdf = join(settings.KEELMARK_DATA, name);
  await writeFile(pdf, streamFile(manager, sha256));

  const { items } = await app.get(Tickets).list(users.yard, { order: 'oldest' }, { limit: 100 });
  const tickets = items.map(
    ({ ticket }) => `  ${ticket.number}  ${ticket.state.padEnd(9)}  ${ticket.shipName ?? '(unreadable package)'}`,
  );
  const signIns = accounts.map(({ user, password, token }) => `  ${user.email.padEnd(22)}  ${password}  ${token}`);
  console.log(
    [
      ...['', 'Tickets', ...tickets.sort()],
      ...['', 'Sign-ins: address, password, API token', ...signIns],
      ...['', `An issued approval: ${pdf}`],
      `Keelmark is running at ${publicUrl(settings)} (Ctrl-C ends the demo)`,
    ].join('\n'),
  );
}

function addAccount(manager: EntityManager, role: Role): Promise<Account> {
  const organisation = role === 'yard' ? 'Example Shipyard' : undefined;
  return addUser(manager, { email: `${role}@example.org`, role, name: `Demo ${role}`, organisation });
}
