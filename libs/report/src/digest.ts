import { type Finding, type FindingKey, worstFirst } from '#rule-engine';
import type { CommentRecord, DecisionRecord, ReportContent } from './content.js';
import { subjectName } from './names.js';

/** A report's content, sorted once for all its sections. */
export interface Digest extends ReportContent {
  /** The findings of each rule that gave any, worst first. */
  byRule: ReadonlyMap<string, readonly Finding[]>;
  /** The worst finding of each rule. */
  governing: readonly Finding[];
  /** Taken from each rule in turn, so that a list cut short still shows every rule. */
  deviations: readonly DecisionRecord[];
  /** The survey comments that stay open. */
  conditions: readonly CommentRecord[];
  decisionOn: (finding: FindingKey) => DecisionRecord | undefined;
  subjectOf: (finding: FindingKey) => string;
  titleOfRule: (id: string) => string;
  clauseOfRule: (id: string) => string;
}

export function digestOf(content: ReportContent): Digest {
  const { result, review, library, lang } = content;
  const byRule = groupBy(result.findings, ({ rule }) => rule);
  for (const findings of byRule.values()) findings.sort(worstFirst);
  const decisions = new Map(review?.decisions.map((decision) => [keyOf(decision), decision]));
  const deviations = review?.decisions.filter(({ deviation }) => deviation) ?? [];
  const deviationsByRule = [...groupBy(deviations, ({ rule }) => rule).values()];
  return {
    ...content,
    byRule,
    governing: [...byRule.values()].flatMap(([worst]) => worst ?? []),
    deviations: fairShare(deviationsByRule, deviations.length),
    conditions: review?.comments.filter(({ kind, open }) => kind === 'survey' && open) ?? [],
    decisionOn: (finding) => decisions.get(keyOf(finding)),
    subjectOf: (finding) => subjectName(finding, library, lang),
    titleOfRule: (id) => library.rules.get(id)?.title[lang] ?? id,
    clauseOfRule: (id) => library.rules.get(id)?.clause ?? '',
  };
}

function keyOf({ rule, subject }: FindingKey): string {
  return `${rule} ${subject}`;
}

export function groupBy<T>(items: Iterable<T>, keyOfItem: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOfItem(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Up to `most` items, taken from each group in turn, so that one long group cannot crowd out the others. */
export function fairShare<T>(groups: readonly (readonly T[])[], most: number): T[] {
  const taken: T[] = [];
  for (let rank = 0; rank < most && taken.length < most; rank++) {
    taken.push(...groups.flatMap((group) => group.slice(rank, rank + 1)));
  }
  return taken.slice(0, most);
}
