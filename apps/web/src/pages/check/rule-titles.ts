import { type List, type RuleEntry, useApi } from '../../api/index.js';

/** A rule's id stands in until the titles have come. */
export function useRuleTitle(): (id: string) => string {
  const rules = useApi<List<RuleEntry>>('rules', { limit: 500 }).data?.items;
  return (id) => rules?.find((rule) => rule.id === id)?.title ?? id;
}
