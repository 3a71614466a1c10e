import { InvalidPackageError, type Language, type Reading, validatePackage } from '#design-package';
import { DesignCheck, type Explanation, type FindingKey, type Library, type Result } from '#rule-engine';
import { LIBRARY } from '#rules';

export interface CheckOptions {
  /** The language of messages. English by default. */
  lang?: Language;
}

/**
 * Checks a design package, given as the plain data of its JSON form.
 * @throws InvalidPackageError with every error in the package.
 */
export function check(design: unknown, options: CheckOptions = {}): Result {
  return prepare(design, options).result();
}

/** The calculation behind one finding of `check`. */
export function explain(design: unknown, finding: FindingKey, options: CheckOptions = {}): Explanation | undefined {
  return prepare(design, options).explain(finding);
}

function prepare(design: unknown, { lang }: CheckOptions): DesignCheck {
  return checkOfReading(validatePackage(design, LIBRARY.schema), LIBRARY, lang);
}

export function checkOfReading({ design, errors, warnings }: Reading, library: Library, lang?: Language): DesignCheck {
  if (!design) throw new InvalidPackageError(errors, warnings);
  return new DesignCheck(design, library, { lang, warnings });
}
