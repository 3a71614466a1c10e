import { useMemo } from 'react';
import { useWholeList } from './queries.js';
import type { RuleEntry } from './types.js';

export interface RuleNames {
  /** A rule that has left the library is shown by its id. */
  title: (rule: string) => string;
  clause: (rule: string) => string | undefined;
}

export function useRuleNames(): RuleNames {
  const { data } = useWholeList<RuleEntry>('rules');
  return useMemo(() => {
    const rules = new Map(data?.map((rule) => [rule.id, rule]));
    return { title: (rule) => rules.get(rule)?.title ?? rule, clause: (rule) => rules.get(rule)?.clause };
  }, [data]);
}
