import type { Language, Ship } from '#design-package';
import type { Rule } from './definition/rule.js';
import type { Edition, EditionChoice } from './result.js';

const WORDING = {
  en: {
    otherShips: (kind: string) => `It applies only to ${kind}.`,
    otherEdition: (edition: Edition, amendment: string) => `It stands only in the ${edition} edition of ${amendment}.`,
    noRule: 'No rule in the library checks this table on a ship of this kind and date.',
    otherRows: (kinds: string[]) => `On this ship, the rules for this table cover only: ${kinds.join('; ')}.`,
    otherQuestion: (reason: string) => `This declaration is not asked of this ship. ${reason}`,
  },
  ja: {
    otherShips: (kind: string) => `${kind}にのみ適用されます。`,
    otherEdition: (edition: Edition, amendment: string) =>
      `${amendment} の${edition === 'amended' ? '改正後' : '改正前'}の版にのみ規定されています。`,
    noRule: 'この船種及び日付の船舶について、この表を照査する規則はライブラリにありません。',
    otherRows: (kinds: string[]) => `本船でこの表に適用される規則の対象は、${kinds.join('、')}に限られます。`,
    otherQuestion: (reason: string) => `本船にはこの申告は求められません。${reason}`,
  },
};

/** Why a rule does not apply to a ship, or nothing if it does. */
export function whyNotApplicable(
  rule: Rule,
  ship: Ship,
  choice: EditionChoice | undefined,
  lang: Language,
): string | undefined {
  const kind = rule.ships.find((it) => !it.includes(ship));
  if (kind) return WORDING[lang].otherShips(kind.name[lang]);
  if (!rule.onlyIn || !choice || choice.edition === 'undetermined' || choice.edition === rule.onlyIn) return undefined;
  return WORDING[lang].otherEdition(rule.onlyIn, choice.amendment);
}

/** Why none of the rules that apply to a table gave a finding on one of its rows. */
export function whyUnchecked(applicable: readonly Rule[], lang: Language): string {
  const kinds = new Set(applicable.flatMap((rule) => rule.rows?.name[lang] ?? []));
  return kinds.size > 0 ? WORDING[lang].otherRows([...kinds]) : WORDING[lang].noRule;
}

export function whyNotAsked(reason: string, lang: Language): string {
  return WORDING[lang].otherQuestion(reason);
}
