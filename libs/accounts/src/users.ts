import type { EntityManager } from 'typeorm';
import { z } from 'zod';
import { issueCredential } from './credentials.js';
import { Organisation, ROLES, User } from './entities.js';
import { generatePassword, hashPassword } from './passwords.js';
import { Refusal } from './refusal.js';
import { line } from './typed-text.js';

export const NewUser = z.object({
  email: line(254)
    .toLowerCase()
    .regex(/^[^\s@<>(),;:"\\]+@[^\s@<>(),;:"\\]+$/, 'is not a mail address'),
  role: z.enum(ROLES),
  name: line(200).optional(),
  /** By name. One that does not exist yet is created. */
  organisation: line(200).optional(),
});
export type NewUser = z.infer<typeof NewUser>;

export async function createUser(manager: EntityManager, wanted: NewUser, passwordHash: string | null): Promise<User> {
  const { email, role, name = email } = wanted;
  if (role === 'yard' && !wanted.organisation) {
    throw new Refusal('invalid', 'organisation-needed', 'A yard account needs the name of its organisation.');
  }
  const organisation = wanted.organisation ? await organisationNamed(manager, wanted.organisation) : null;
  const values = { email, role, name, passwordHash, organisationId: organisation?.id ?? null, createdAt: new Date() };
  const inserted = await manager.createQueryBuilder().insert().into(User).values(values).orIgnore().execute();
  if ((inserted.raw as unknown[]).length === 0) {
    throw new Refusal('conflict', 'email-taken', `There is already an account for ${email}.`);
  }
  return manager.findOneOrFail(User, { where: { email }, relations: { organisation: true } });
}

/** An account that works at once, for the command line. */
export async function addUser(
  manager: EntityManager,
  wanted: NewUser,
  password = generatePassword(),
): Promise<{ user: User; token: string; password: string }> {
  const passwordHash = await hashPassword(password);
  return manager.transaction(async (transaction) => {
    const user = await createUser(transaction, wanted, passwordHash);
    const { secret } = await issueCredential(transaction, user, { kind: 'token', name: 'Made with the account' });
    return { user, token: secret, password };
  });
}

async function organisationNamed(manager: EntityManager, name: string): Promise<Organisation> {
  await manager
    .createQueryBuilder()
    .insert()
    .into(Organisation)
    .values({ name, createdAt: new Date() })
    .orIgnore()
    .execute();
  return manager.findOneByOrFail(Organisation, { name });
}
