import { LANGUAGES } from '#design-package';
import { defineAmendment, defineRule, type Library, type RulePack } from '#rule-engine';
import { LIBRARY } from '#rules';

/** A rule pack cannot be used. The message names it and the cause. */
export class RulePackError extends Error {}

/** The built-in library with packs added. */
export function libraryWith(packs: readonly RulePack[] = []): Library {
  return packs.reduce((library, pack, index) => withPack(library, pack, `number ${index + 1}`), LIBRARY);
}

/** A pack is often plain JavaScript, so nothing that its type promises is taken on trust. */
export function withPack(library: Library, candidate: unknown, origin: string): Library {
  try {
    const pack = asPack(candidate);
    if ([library.base, ...library.packs].some(({ name }) => name === pack.name)) {
      throw new Error(`Another pack is also named ${pack.name}.`);
    }
    const extended = library.with([pack]);
    checkReferences(pack, extended);
    return extended;
  } catch (cause) {
    throw packError(origin, cause);
  }
}

export function packError(origin: string, cause: unknown): RulePackError {
  const reason = cause instanceof Error ? cause.message : String(cause);
  return new RulePackError(`The rule pack ${origin} does not load. ${reason}`, { cause });
}

const isWritten = (value: unknown): boolean => typeof value === 'string' && value.trim() !== '';
const isText = (value: unknown): boolean =>
  LANGUAGES.every((lang) => isWritten((value as Record<string, unknown> | undefined)?.[lang]));
const isList = (value: unknown): boolean => Array.isArray(value) && value.every((item) => item instanceof Object);
const SHIP_DATES = ['contractDate', 'keelLaidDate', 'surveyApplicationDate'];

function demand(holds: unknown, message: string): void {
  if (!holds) throw new Error(message);
}

function asPack(candidate: unknown): RulePack {
  const pack = (candidate ?? {}) as RulePack;
  demand(
    isWritten(pack.name) && isWritten(pack.version) && isList(pack.rules) && isList(pack.amendments ?? []),
    'It must be definePack({ name, version, rules }), and a module must have that as its default export.',
  );
  for (const rule of pack.rules) {
    const needs = `Rule ${defineRule(rule).id} needs`;
    demand(isWritten(rule.clause), `${needs} a clause.`);
    demand(isText(rule.title) && isText(rule.question ?? rule.title), `${needs} its title and question as { en, ja }.`);
    demand(
      isList(rule.ships) && rule.ships.every((kind) => isText(kind.name) && typeof kind.includes === 'function'),
      `${needs} ships, a list of { name: { en, ja }, includes }. An empty list is every ship.`,
    );
    demand(!rule.rows || isText(rule.rows.name), `${needs} the name of its rows as { en, ja }.`);
    demand(isList([rule.where, rule.verdict]), `${needs} its symbols in "where", and a verdict.`);
  }
  for (const amendment of pack.amendments ?? []) {
    const { id, title, from } = defineAmendment(amendment);
    demand(isText(title), `Amendment ${id} needs its title as { en, ja }.`);
    demand(
      Object.keys(from).every((date) => SHIP_DATES.includes(date)),
      `Amendment ${id} may start only from ${SHIP_DATES.join(', ')}.`,
    );
  }
  return pack;
}

function checkReferences({ tables = {} }: RulePack, { schema }: Library): void {
  for (const [name, table] of Object.entries(tables)) {
    demand(isText(table.label), `The table ${name} must be made with defineTable or defineRecord.`);
    for (const [column, { target }] of Object.entries(table.columns)) {
      demand(
        !target || schema[target]?.key,
        `${name}.${column} refers to ${target ?? ''}, which is no table with ids.`,
      );
    }
  }
}
