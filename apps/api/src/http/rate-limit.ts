import { Inject, Injectable } from '@nestjs/common';
import { RateLimiterMemory, RateLimiterRes } from 'rate-limiter-flexible';
import { Refusal } from '#accounts';
import { Settings } from '#settings';
import type { SignedRequest } from './endpoint.js';

/** Counts requests in this process's memory, so that a read costs the database no write. */
@Injectable()
export class RateLimit {
  private readonly limiter: RateLimiterMemory | undefined;

  constructor(@Inject(Settings) { KEELMARK_RATE_LIMIT: points }: Settings) {
    this.limiter = points > 0 ? new RateLimiterMemory({ points, duration: 60 }) : undefined;
  }

  /** By account where there is one, because a whole office may share an address. */
  async count({ user, ip = '' }: SignedRequest): Promise<void> {
    try {
      await this.limiter?.consume(user ? `account ${user.id}` : `address ${ip}`);
    } catch (refused) {
      if (!(refused instanceof RateLimiterRes)) throw refused;
      const retryAfter = Math.max(1, Math.ceil(refused.msBeforeNext / 1000));
      const message = `Too many requests from this ${user ? 'account' : 'address'}. Try again in ${retryAfter} s.`;
      throw new Refusal('too-many', 'too-many', message, { retryAfter });
    }
  }
}
