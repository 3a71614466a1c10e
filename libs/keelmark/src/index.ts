// The library as other programs see it. Whatever is exported here is a promise to them.
export * from './catalogue.js';
export * from './check.js';
export { RulePackError } from './packs.js';
export {
  type DesignPackage,
  describeProblem,
  InvalidPackageError,
  type Language,
  type Problem,
  type RowOf,
  type Ship,
  type Text,
} from '#design-package';
export {
  type AmendmentEntry,
  type Comparison,
  type Edition,
  type Explanation,
  explanationAsText,
  type Finding,
  type FindingChange,
  NotInLibraryError,
  type Result,
  ruleAsText,
  type RuleEntry,
  type Status,
} from '#rule-engine';

// What a rule pack is written with.
export {
  booleanColumn,
  choiceColumn,
  countColumn,
  dateColumn,
  declared,
  defineRecord,
  defineTable,
  defineTableWithoutIds,
  listColumn,
  numberColumn,
  profileColumn,
  RANGES,
  referenceColumn,
  required,
  textColumn,
  withDefault,
  withUnit,
} from '#design-package';
export {
  type Amendment,
  atLeast,
  atMost,
  defineAmendment,
  definePack,
  defineRule,
  derived,
  fail,
  formula,
  greatest,
  info,
  input,
  interpreted,
  type LimitOptions,
  needing,
  type Note,
  pass,
  related,
  restored,
  review,
  type RowKind,
  type Rule,
  type RulePack,
  type ShipKind,
  subscripted,
  type Terms,
  type Verdict,
} from '#rule-engine';
export {
  GAS_CARRIERS,
  MEMBRANE_SHIPS,
  PRISMATIC_TANK_SHIPS,
  TYPE_A_SHIPS,
  UNDER_CSR_BC,
  UNDER_PART_C,
} from '#rules/ground/ship-kinds';
export { type Declaration, defineDeclaration } from '#rules/declarations/define-declaration';
export { MODULUS, STRESS, THICKNESS } from '#rules/ground/measures';
export { sectionModulus } from '#rules/ground/section';
