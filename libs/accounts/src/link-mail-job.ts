import { randomUUID } from 'node:crypto';
import { Inject, Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Completion, JobHandler } from '#jobs';
import { publicUrl, Settings } from '#settings';
import { issueCredential } from './credentials.js';
import { User } from './entities.js';
import { sendMail } from './mailer.js';

/** Mails a user a one-time link. The link is made only now, so that it is never stored in the clear. */
@Injectable()
export class LinkMailJob implements JobHandler {
  readonly kinds = ['link-mail'] as const;
  readonly retryAfter = [5, 60, 600];

  constructor(
    private readonly source: DataSource,
    @Inject(Settings) private readonly settings: Settings,
  ) {}

  async run(userId: string): Promise<Completion> {
    const { manager } = this.source;
    const to = await manager.findOneByOrFail(User, { id: userId });
    const { secret } = await issueCredential(manager, to, {
      kind: 'link',
      expiresAt: new Date(Date.now() + 3_600_000),
    });
    const text = `${publicUrl(this.settings)}/set-password#${secret}`;
    await sendMail(this.settings, { id: randomUUID(), to, subject: 'Set your Keelmark password', text });
    return () => Promise.resolve();
  }
}
