// The library as other programs see it. Whatever is exported here is a promise to them.
export * from './check.js';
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
export { type Explanation, explanationAsText, type Finding, type Result, type Status } from '#rule-engine';
