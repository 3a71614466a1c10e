import type { DesignPackage, Language, Problem, Row } from '#design-package';
import { whyNotApplicable, whyNotAsked, whyUnchecked } from './coverage.js';
import type { Rule } from './definition/rule.js';
import { resolveEdition } from './editions.js';
import { DesignIndex } from './evaluation/design-index.js';
import { faultyFinding, judge } from './evaluation/judge.js';
import { Worksheet } from './evaluation/worksheet.js';
import { type Basis, basisOf } from './explanation/basis.js';
import { explainWorksheet } from './explanation/explain.js';
import type { Explanation } from './explanation/explanation.js';
import type { Library } from './library.js';
import {
  type Coverage,
  type EditionChoice,
  type Finding,
  type FindingKey,
  type Result,
  summarise,
  type UncheckedRow,
} from './result.js';

export interface DesignCheckOptions {
  /** The language of messages and reasons. English by default. */
  lang?: Language;
  /** What the reader of the package found odd, to pass on in the result. */
  warnings?: Problem[];
  /** Editions to use whatever the ship's dates say, for comparing them. */
  editions?: readonly EditionChoice[];
}

/** One valid design against one library. */
export class DesignCheck {
  readonly lang: Language;
  private readonly index: DesignIndex;
  private readonly editions = new Map<string, EditionChoice>();

  constructor(
    readonly design: DesignPackage,
    readonly library: Library,
    private readonly options: DesignCheckOptions = {},
  ) {
    this.lang = options.lang ?? 'en';
    this.index = new DesignIndex(design);
    for (const [id, amendment] of library.amendments)
      this.editions.set(id, resolveEdition(amendment, design.ship, this.lang));
    for (const choice of options.editions ?? []) this.editions.set(choice.amendment, choice);
  }

  result(): Result {
    const findings: Finding[] = [];
    const checked = new Map<string, Uint8Array>();
    const coverage = [...this.library.rules.values()].map((rule) => this.run(rule, findings, checked));
    return {
      format: 'keelmark-result/1',
      library: this.library.release,
      editions: this.relevantEditions(),
      findings,
      unchecked: this.uncheckedRows(checked, coverage),
      notSubmitted: coverage.filter(({ state }) => state === 'not-submitted').map(({ rule }) => rule),
      coverage,
      warnings: this.options.warnings ?? [],
      summary: summarise(findings),
    };
  }

  /** Decides one finding again, by the same code, and reads the calculation off its worksheet. */
  explain(key: FindingKey): Explanation | undefined {
    const worked = this.work(key);
    return worked && explainWorksheet(worked.sheet, worked.finding, this.library, this.lang);
  }

  /** Everything that a finding rests on, for telling whether a decision on it still holds. */
  basis(key: FindingKey): Basis | undefined {
    const worked = this.work(key);
    return worked && basisOf(worked.sheet, this.library);
  }

  private run(rule: Rule, findings: Finding[], checked: Map<string, Uint8Array>): Coverage {
    const before = findings.length;
    try {
      const reason = whyNotApplicable(rule, this.design.ship, this.editionOf(rule), this.lang);
      if (reason) return { rule: rule.id, state: 'not-applicable', findings: 0, reason };
      const rows = this.index.rows(rule.table);
      if (rows.length > 0) {
        const sheet = this.worksheetFor(rule);
        const marks = checked.get(rule.table) ?? new Uint8Array(rows.length);
        checked.set(rule.table, marks);
        rows.forEach((row, position) => {
          const finding = judge(sheet, row, this.lang);
          if (!finding) return;
          findings.push(finding);
          marks[position] = 1;
        });
      }
    } catch (error) {
      findings.push(faultyFinding(rule, 'ship', error instanceof Error ? error.message : String(error), this.lang));
    }
    const count = findings.length - before;
    return { rule: rule.id, state: count > 0 ? 'ran' : 'not-submitted', findings: count };
  }

  private work({ rule: id, subject }: FindingKey): { sheet: Worksheet; finding: Finding } | undefined {
    const rule = this.library.rules.get(id);
    if (!rule || !this.applies(rule)) return undefined;
    const sheet = this.worksheetFor(rule);
    const rows: readonly (Row | undefined)[] =
      sheet.compiled.table.key === 'id' ? [this.index.find(rule.table, subject)] : this.index.rows(rule.table);
    for (const row of rows) {
      const finding = row && judge(sheet, row, this.lang);
      if (finding?.subject === subject) return { sheet, finding };
    }
    return undefined;
  }

  private applies(rule: Rule): boolean {
    return this.isForThisShip(rule) && !whyNotApplicable(rule, this.design.ship, this.editionOf(rule), this.lang);
  }

  private isForThisShip(rule: Rule): boolean {
    try {
      return rule.ships.every((kind) => kind.includes(this.design.ship));
    } catch {
      // run() has made a finding of this fault.
      return false;
    }
  }

  private worksheetFor(rule: Rule): Worksheet {
    return new Worksheet(this.library.compile(rule), this.index, this.editionOf(rule));
  }

  private editionOf(rule: Rule): EditionChoice | undefined {
    return rule.amendment === undefined ? undefined : this.editions.get(rule.amendment);
  }

  private relevantEditions(): EditionChoice[] {
    const rules = [...this.library.rules.values()].filter((rule) => this.isForThisShip(rule));
    const relevant = new Set(rules.map((rule) => rule.amendment));
    return [...this.editions.values()].filter(({ amendment }) => relevant.has(amendment));
  }

  private uncheckedRows(checked: Map<string, Uint8Array>, coverage: readonly Coverage[]): UncheckedRow[] {
    const notApplicable = new Map(coverage.map(({ rule, reason }) => [rule, reason]));
    const applicable = [...this.library.rules.values()].filter(({ id }) => !notApplicable.get(id));

    return Object.entries(this.library.schema).flatMap(([table, { feeder, key }]) => {
      const marks = checked.get(table);
      if (feeder || marks?.includes(0) === false) return [];
      const rows = this.index.rows(table).filter((_, position) => !marks?.[position]);
      if (rows.length === 0) return [];
      const reason = whyUnchecked(
        applicable.filter((rule) => rule.table === table),
        this.lang,
      );
      return rows.map((row) => {
        const subject = key ? (row[key] as string) : 'ship';
        const notAsked = key === 'rule' ? notApplicable.get(subject) : undefined;
        return { table, subject, reason: notAsked ? whyNotAsked(notAsked, this.lang) : reason };
      });
    });
  }
}
