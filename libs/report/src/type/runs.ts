import { covers, FAMILIES, type Family } from './fonts.js';

/** A stretch of text in one font. */
export interface Run {
  text: string;
  family: Family;
  /** It gives the numbers of characters that no font has. */
  flagged?: boolean;
}

const PLAIN = /^[ -~\n]*$/;
const WORD_OR_CHARACTER = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]+(?!\p{M})|[ -~\n]+(?!\p{M})|.\p{M}*/gsu;
const CHARACTER = /.\p{M}*/gsu;
const DECOMPOSED = /\P{M}(?:(?!\p{VS})\p{M})+|[\u1100-\u11ff]+/gu;

/** pdfmake has no font fallback, so text is cut wherever its script changes. */
export function runsOf(source: string): Run[] {
  if (PLAIN.test(source)) return [{ text: source, family: 'latin' }];
  const text = composed(source.replace(/\r\n?|[\u2028\u2029]/g, '\n').replaceAll('\t', ' '));

  const runs: Run[] = [];
  for (const run of (text.match(WORD_OR_CHARACTER) ?? []).flatMap(inOneFontIfPossible)) {
    const last = runs.at(-1);
    if (last?.family === run.family && !last.flagged && !run.flagged) last.text += run.text;
    else runs.push(run);
  }
  return runs;
}

/** Normalising everything would also replace the variant kanji of some Japanese names. */
export function composed(text: string): string {
  return text.replace(DECOMPOSED, (letters) => letters.normalize('NFC'));
}

/** A Chinese name keeps to one font, although the Japanese font has some of its characters. */
function inOneFontIfPossible(text: string): Run[] {
  if (PLAIN.test(text)) return [{ text, family: 'latin' }];
  const family = /\p{C}/u.test(text) ? undefined : FAMILIES.find((it) => covers(it, text));
  if (family) return [{ text, family }];
  const characters = text.match(CHARACTER) ?? [];
  const parts = characters.length > 1 ? characters : Array.from(text);
  if (parts.length > 1) return parts.flatMap(inOneFontIfPossible);
  const code = (text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  return [{ text: `[U+${code}]`, family: 'latin', flagged: true }];
}
