import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { contentOf, type FileContent, storeFiles } from '#database';
import { inEachLanguage, type Language } from '#design-package';
import type { Completion, JobHandler } from '#jobs';
import type { Approval, Letter } from '#report';
import { Report } from '../entities/index.js';
import { ReviewThreads } from '../threads/review-threads.js';
import { findTicket, revisionOf } from '../tickets/access.js';
import { changeTicket } from '../tickets/change.js';
import { reviewRecordOf, storedContentOf } from './content.js';

/** Draws a report once, in each language, and stores it: every download gives those bytes. */
@Injectable()
export class ReportJob implements JobHandler {
  readonly kinds = ['report'] as const;
  readonly retryAfter = [1, 5, 20, 60, 300, 1800];

  constructor(
    private readonly source: DataSource,
    private readonly threads: ReviewThreads,
  ) {}

  async run(id: string): Promise<Completion> {
    const { manager } = this.source;
    const report = await manager.findOneByOrFail(Report, { id });
    const ticket = await findTicket(manager, null, report.ticketId);
    const revision = await revisionOf(manager, ticket, report.revision);
    const review = await reviewRecordOf(manager, ticket, revision, report.snapshot);

    const draw = async (lang: Language): Promise<FileContent> =>
      contentOf(
        await this.threads.run('drawStored', {
          ...(await storedContentOf(manager, revision, lang)),
          issuer: { name: report.snapshot.issuer },
          date: report.decidedAt.toISOString(),
          review,
          outcome: outcomeOf(report),
        }),
      );
    const pdfs = { en: await draw('en'), ja: await draw('ja') };

    return async (transaction) => {
      await storeFiles(transaction, Object.values(pdfs));
      await changeTicket(transaction, null, ticket.id, async (_, issuedAt) => {
        const sha256 = inEachLanguage((lang) => pdfs[lang].sha256);
        await transaction.update(Report, { id }, { issuedAt, sha256 });
        const files = Object.fromEntries(
          Object.entries(sha256).map(([lang, hash]) => [`${report.number}.${lang}.pdf`, hash]),
        );
        return { type: 'report.issued', revision: report.revision, data: { report: report.number, files } };
      });
    };
  }
}

function outcomeOf({ kind, number, notations, snapshot }: Report): Approval | Letter {
  const { by, verifyUrl, supersedes, reason = '' } = snapshot;
  return kind === 'approval' ? { kind, number, by, verifyUrl, notations, supersedes } : { kind, number, by, reason };
}
