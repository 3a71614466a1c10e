import { jsonSchemaOf } from '#design-package/json-schema';
import { LIBRARY } from '#rules';
import { packagePage } from './package-page.js';
import { rulesPage } from './rules-page.js';

/** The text of each generated file, by its path from the project's root. */
export function generatedDocs(): Record<string, string> {
  return {
    'docs/rules.md': rulesPage(LIBRARY),
    'docs/package.md': packagePage(LIBRARY.schema),
    'docs/package.schema.json': `${JSON.stringify(jsonSchemaOf(LIBRARY.schema), null, 1)}\n`,
  };
}
