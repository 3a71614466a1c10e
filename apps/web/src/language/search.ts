/** Japanese keyboards often give full-width letters and digits. */
const folded = (text: string): string => text.normalize('NFKC').toLowerCase();

/** Whether each word of the search is somewhere in the texts. */
export function matchesSearch(search: string, texts: readonly (string | undefined)[]): boolean {
  const whole = folded(texts.join(' '));
  return folded(search)
    .split(/\s+/)
    .every((word) => whole.includes(word));
}
