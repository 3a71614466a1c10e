import type { Finding, RuleNames } from '../../../api/index.js';

/** A finding on the ship as a whole goes by its rule, and any other by its row. */
export function headingOf({ subject, rule }: Finding, names: RuleNames): [main: string, second: string | undefined] {
  return subject === 'ship' ? [names.title(rule), names.clause(rule)] : [subject, names.title(rule)];
}
