import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { Refusal, type User } from '#accounts';
import type { Language } from '#design-package';
import { Report } from '../entities/index.js';
import { findTicket } from '../tickets/access.js';

export interface Download {
  name: string;
  sha256: string;
}

@Injectable()
export class Reports {
  constructor(private readonly source: DataSource) {}

  /** The latest approval, or that of one revision. */
  async approval(user: User, reference: string, lang: Language, revision?: number): Promise<Download> {
    const { manager } = this.source;
    const ticket = await findTicket(manager, user, reference);
    const report = await manager.findOne(Report, {
      where: { ticketId: ticket.id, kind: 'approval', ...(revision && { revision }) },
      order: { revision: 'DESC' },
    });
    if (!report) throw new Refusal('conflict', 'no-report', 'The ticket has not been approved, so it has no report.');
    if (!report.sha256)
      throw new Refusal('conflict', 'report-pending', 'The report is still being drawn. Try again shortly.');
    return { name: `${report.number}.${lang}.pdf`, sha256: report.sha256[lang] };
  }
}
