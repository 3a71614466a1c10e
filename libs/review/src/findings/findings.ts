import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { notFound, type User } from '#accounts';
import { type Page, pageOf, type PageRequest } from '#database';
import type { Language } from '#design-package';
import { type Finding, type Status, STATUSES } from '#rule-engine';
import type { Decision, Revision, StoredFinding } from '../entities/index.js';
import { findTicket, revisionOf } from '../tickets/access.js';
import { containing } from '../tickets/text-search.js';
import { findingId, parseFindingId, positionsOf } from './ids.js';

export interface DecisionView {
  verdict: Decision['verdict'];
  deviation: boolean;
  reason: string | null;
  by: string;
  at: string;
  carriedFrom: number | null;
}

export interface FindingView extends Finding {
  id: string;
  decision: DecisionView | null;
}

export interface FindingFilter {
  revision?: number;
  status?: Status[];
  rule?: string;
  /** Part of a subject, rule or message. */
  text?: string;
  lang: Language;
}

type FindingRow = Pick<StoredFinding, 'position' | 'finding' | 'translations'> &
  ((Pick<Decision, 'verdict' | 'reason' | 'at' | 'carriedFrom'> & { by: string }) | { verdict: null });

@Injectable()
export class Findings {
  constructor(private readonly source: DataSource) {}

  async list(
    user: User,
    reference: string,
    filter: FindingFilter,
    page: PageRequest<number>,
  ): Promise<Page<FindingView, number>> {
    const { manager } = this.source;
    return this.pageIn(
      await revisionOf(manager, await findTicket(manager, user, reference), filter.revision),
      filter,
      page,
    );
  }

  async one(
    user: User,
    reference: string,
    id: string,
    lang: Language,
  ): Promise<{ revision: Revision; finding: FindingView }> {
    const { manager } = this.source;
    const ticket = await findTicket(manager, user, reference);
    const parsed = parseFindingId(id);
    if (!parsed) throw notFound('finding');
    const revision = await revisionOf(manager, ticket, parsed.revision);
    const [finding] = (await this.pageIn(revision, { lang }, { limit: 1, after: parsed.position - 1 })).items;
    if (!finding) throw notFound('finding');
    return { revision, finding };
  }

  async pageIn(
    revision: Revision,
    filter: FindingFilter,
    { limit, after = 0 }: PageRequest<number>,
  ): Promise<Page<FindingView, number>> {
    const summary = revision.checked?.overview.en.summary;
    if (!summary) return { items: [], next: undefined };
    const statuses = filter.status ?? STATUSES;
    const ranges = statuses.map((status) => positionsOf(summary, status));
    const rows = await this.source.query<FindingRow[]>(
      `SELECT position, finding, translations, verdict, reason, at, carried_from AS "carriedFrom", users.name AS by
       FROM findings LEFT JOIN decisions USING (revision_id, position) LEFT JOIN users ON users.id = by_id
       WHERE revision_id = $1 AND position BETWEEN $2 AND $3 AND status = ANY($4) AND ($5::text IS NULL OR rule = $5)
         AND ($7::text IS NULL OR subject ILIKE $7 OR rule ILIKE $7 OR coalesce(translations->>$8, finding->>'message') ILIKE $7)
       ORDER BY position LIMIT $6`,
      [
        revision.id,
        Math.max(after + 1, Math.min(...ranges.map(({ first }) => first))),
        Math.max(...ranges.map(({ last }) => last)),
        statuses,
        filter.rule,
        limit + 1,
        filter.text && containing(filter.text),
        filter.lang,
      ],
    );
    const { items, next } = pageOf(rows, limit, ({ position }) => position);
    return { items: items.map((row) => viewOf(row, revision, filter.lang)), next };
  }
}

function viewOf(row: FindingRow, revision: Revision, lang: Language): FindingView {
  const { finding, translations, position } = row;
  return {
    id: findingId(revision.number, position),
    ...finding,
    message: translations[lang] ?? finding.message,
    decision: row.verdict && {
      verdict: row.verdict,
      deviation: finding.status === 'fail' && row.verdict === 'accept',
      reason: row.reason,
      by: row.by,
      at: row.at.toISOString(),
      carriedFrom: row.carriedFrom,
    },
  };
}
