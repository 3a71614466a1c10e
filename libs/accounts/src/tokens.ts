import type { EntityManager } from 'typeorm';
import { type Page, pageOf, type PageRequest } from '#database';
import { hoursFromNow, issueCredential, type IssuedCredential } from './credentials.js';
import { Credential, type User } from './entities.js';
import { notFound } from './refusal.js';
import { lockUser, requireActive } from './users.js';

/** Oldest first. The key is how many came before. */
export async function listTokens(
  manager: EntityManager,
  user: User,
  { limit, after = 0 }: PageRequest<number>,
): Promise<Page<Credential, number>> {
  const rows = await manager.find(Credential, {
    where: { userId: user.id, kind: 'token' },
    order: { createdAt: 'ASC', id: 'ASC' },
    skip: after,
    take: limit + 1,
  });
  return pageOf(rows, limit, () => after + limit);
}

export function addToken(manager: EntityManager, { id }: User, name: string, days?: number): Promise<IssuedCredential> {
  return manager.transaction(async (transaction) => {
    const user = await lockUser(transaction, id);
    requireActive(user);
    return issueCredential(transaction, user, {
      kind: 'token',
      name,
      expiresAt: days ? hoursFromNow(24 * days) : null,
    });
  });
}

export async function revokeToken(manager: EntityManager, user: User, id: string): Promise<void> {
  const { affected } = await manager.delete(Credential, { id, userId: user.id, kind: 'token' });
  if (!affected) throw notFound('token');
}
