export const LANGUAGES = ['en', 'ja'] as const;
export type Language = (typeof LANGUAGES)[number];

/** Words that a user reads, in every language that Keelmark speaks. */
export type Text = Readonly<Record<Language, string>>;

export function inEachLanguage<T>(make: (lang: Language) => T): Record<Language, T> {
  return { en: make('en'), ja: make('ja') };
}
