import { type Schema, TABLES, withChoices } from '#design-package';
import { type CompiledRule, compileRule } from './compilation/compile-rule.js';
import type { Amendment } from './definition/amendment.js';
import type { Rule } from './definition/rule.js';
import type { Release } from './result.js';

/** Rules, with the amendments and tables that they bring along. */
export interface RulePack extends Release {
  readonly rules: readonly Rule[];
  readonly amendments?: readonly Amendment[];
  readonly tables?: Schema;
}

export function definePack(pack: RulePack): RulePack {
  return pack;
}

/** Everything that a design is checked against: a base pack, and any that add to it. */
export class Library {
  readonly rules: ReadonlyMap<string, Rule>;
  readonly amendments: ReadonlyMap<string, Amendment>;
  /** The tables that a package may hold. */
  readonly schema: Schema;
  private readonly compiled = new Map<Rule, CompiledRule>();

  constructor(
    readonly base: RulePack,
    readonly packs: readonly RulePack[] = [],
  ) {
    const all = [base, ...packs];
    this.rules = byName(
      'rule',
      all.flatMap((pack) => pack.rules.map((rule) => [rule.id, rule])),
    );
    this.amendments = byName(
      'amendment',
      all.flatMap((pack) => (pack.amendments ?? []).map((it) => [it.id, it])),
    );
    const tables = byName('table', [TABLES, ...all.map((pack) => pack.tables ?? {})].flatMap(Object.entries));

    const questions = [...this.rules.values()].filter((rule) => rule.question).map((rule) => rule.id);
    const early = [...this.amendments.values()].filter((it) => it.earlyApplication).map((it) => it.id);
    const schema = withChoices(Object.fromEntries(tables), 'ship', 'earlyApplication', early);
    this.schema = questions.length > 0 ? withChoices(schema, 'declarations', 'rule', questions) : schema;

    // The base pack is compiled as it is needed, to start fast; a mistake in an added one should show at once.
    for (const rule of packs.flatMap((pack) => pack.rules)) this.compile(rule);
  }

  with(packs: readonly RulePack[]): Library {
    return packs.length === 0 ? this : new Library(this.base, [...this.packs, ...packs]);
  }

  get release(): Release & { packs: Release[] } {
    const releaseOf = ({ name, version }: Release): Release => ({ name, version });
    return { ...releaseOf(this.base), packs: this.packs.map(releaseOf) };
  }

  compile(rule: Rule): CompiledRule {
    let compiled = this.compiled.get(rule);
    if (!compiled) {
      if (rule.amendment && !this.amendments.has(rule.amendment)) {
        throw new Error(`Rule ${rule.id}: there is no amendment ${rule.amendment}.`);
      }
      compiled = compileRule(rule, this.schema);
      this.compiled.set(rule, compiled);
    }
    return compiled;
  }
}

function byName<T>(what: string, entries: readonly (readonly [string, T])[]): Map<string, T> {
  const map = new Map<string, T>();
  for (const [name, value] of entries) {
    if (map.has(name)) throw new Error(`The ${what} ${name} is defined twice. A pack may add, but not replace.`);
    map.set(name, value);
  }
  return map;
}
