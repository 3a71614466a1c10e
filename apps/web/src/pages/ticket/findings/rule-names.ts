import { useMemo } from 'react';
import { type Finding, type List, type RuleEntry, useApi } from '../../../api/index.js';

export interface RuleNames {
  /** A rule that has left the library is shown by its id. */
  title: (rule: string) => string;
  clause: (rule: string) => string | undefined;
}

export function useRuleNames(): RuleNames {
  const { data } = useApi<List<RuleEntry>>('rules', { limit: 500 });
  return useMemo(() => {
    const rules = new Map(data?.items.map((rule) => [rule.id, rule]));
    return { title: (rule) => rules.get(rule)?.title ?? rule, clause: (rule) => rules.get(rule)?.clause };
  }, [data]);
}

/** A finding on the ship as a whole goes by its rule, and any other by its row. */
export function headingOf({ subject, rule }: Finding, names: RuleNames): [main: string, second: string | undefined] {
  return subject === 'ship' ? [names.title(rule), names.clause(rule)] : [subject, names.title(rule)];
}
