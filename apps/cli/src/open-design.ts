import type { Language } from '#design-package';
import { readPackage } from '#design-package/formats/index';
import { DesignCheck } from '#rule-engine';
import { LIBRARY } from '#rules';
import { EXIT } from './exit.js';
import { printJson, printProblems } from './terminal.js';

export interface DesignFlags {
  json?: boolean;
  lang: Language;
}

/** Reads a package for checking. An invalid one is reported, sets the exit code, and gives nothing. */
export async function openDesign(
  file: { name: string; bytes: Uint8Array },
  flags: DesignFlags,
): Promise<DesignCheck | undefined> {
  const { design, errors, warnings } = await readPackage(file, LIBRARY.schema);
  if (design) return new DesignCheck(design, LIBRARY, { lang: flags.lang, warnings });

  printProblems(`${file.name} is not a valid package, so nothing was checked.`, errors, warnings);
  if (flags.json) printJson({ errors, warnings });
  process.exitCode = EXIT.invalid;
  return undefined;
}
