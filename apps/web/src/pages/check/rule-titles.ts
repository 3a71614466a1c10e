import { useMemo } from 'react';
import { type List, type RuleEntry, useApi } from '../../api/index.js';

/** A rule's id stands in until the titles have come. */
export function useRuleTitle(): (id: string) => string {
  const rules = useApi<List<RuleEntry>>('rules', { limit: 500 }).data?.items;
  return useMemo(() => {
    const titles = new Map(rules?.map(({ id, title }) => [id, title]));
    return (id) => titles.get(id) ?? id;
  }, [rules]);
}
