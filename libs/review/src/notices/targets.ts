import type { LookupAddress } from 'node:dns';
import { lookup } from 'node:dns/promises';
import { isPublicAddress } from './addresses.js';

export class PrivateTargetError extends Error {}

/** Every address that a webhook's host stands for. One private address among them refuses the lot. */
export async function resolveTarget(url: URL, allowPrivate: boolean): Promise<LookupAddress[]> {
  const addresses = await lookup(url.hostname.replace(/^\[|\]$/g, ''), { all: true });
  const refused = !allowPrivate && addresses.find(({ address }) => !isPublicAddress(address));
  if (refused) {
    throw new PrivateTargetError(
      `The target is at the private address ${refused.address}. To allow that, set KEELMARK_ALLOW_PRIVATE_WEBHOOKS=true.`,
    );
  }
  return addresses;
}
