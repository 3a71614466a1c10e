import { GREEK } from '#rule-engine';
import { type Box, delimiter, fraction, gap, letters, root, row, subscript, superscript, words } from './boxes.js';

const LETTERS = new Map(Object.entries(GREEK));

const OPERATORS = new Map(
  Object.entries({
    '=': '=',
    '<': '<',
    '>': '>',
    '+': '+',
    '-': '−',
    '\\ne': '≠',
    '\\le': '≤',
    '\\ge': '≥',
    '\\in': '∈',
    '\\cdot': '×',
    '\\times': '×',
  }),
);

const ESCAPED: Readonly<Record<string, string>> = { backslash: '\\', asciitilde: '~', asciicircum: '^' };
const TOKEN =
  /\\text\{(?:\\text[a-z]+\{\}|\\.|[^\\}])*\}|\{\}\^\\circ|\{\\cdot\}|\\[a-zA-Z]+|\\.|[\d.]+|[\p{L}][\p{L}\d]*|\S/gsu;

/** Sets the TeX that the rule engine writes, as boxes between which a line may break. */
export function boxesOf(tex: string): Box[] {
  return new Reader(tex.match(TOKEN) ?? []).until(undefined, true);
}

class Reader {
  private position = 0;

  constructor(private readonly tokens: readonly string[]) {}

  until(end: string | undefined, italics: boolean): Box[] {
    const boxes: Box[] = [];
    // A minus with no operand before it is a sign, and takes no space.
    let afterOperand = false;
    for (let token = this.next(); token !== undefined && token !== end; token = this.next()) {
      const operator = OPERATORS.get(token);
      if (operator === '−' && !afterOperand) boxes.push(letters(operator));
      else if (operator) boxes.push({ ...row([gap(0.28), letters(operator), gap(0.28)]), breakable: true });
      else if (token === '^') boxes.push(superscript(this.argument(italics), boxes.at(-1) ?? gap(0)));
      else boxes.push(...this.operand(token, italics));
      afterOperand = !operator && token !== '\\ ' && !/^\\text\{.* \}$/s.test(token);
    }
    return boxes;
  }

  private next(): string | undefined {
    return this.tokens[this.position++];
  }

  private argument(italics: boolean): Box {
    return row(this.operand(this.next() ?? '', italics));
  }

  private operand(token: string, italics: boolean): Box[] {
    if (token.startsWith('\\text{')) return words(unescaped(token.slice('\\text{'.length, -1)));
    switch (token) {
      case '{':
        return this.until('}', italics);
      case '_':
        return [subscript(this.argument(italics))];
      case '\\frac':
        return [fraction(this.argument(italics), this.argument(italics))];
      case '\\sqrt':
        return [root(this.argument(italics))];
      case '\\mathit':
        return [this.argument(true)];
      case '\\mathrm':
      case '\\operatorname':
        return [this.argument(false)];
      case '\\left': {
        const opening = this.next() ?? '';
        const inner = this.until('\\right', italics);
        return [delimiter(opening, row(inner)), ...inner, delimiter(this.next() ?? '', row(inner))];
      }
      case '\\,':
        return [gap(0.25)];
      case '\\ ':
        return [gap(0.35), { ...gap(0), breakable: true }];
      case '{}^\\circ':
        return [letters('°')];
      case '{\\cdot}':
        return [letters('·')];
      default: {
        const name = token.replace(/^\\/, '');
        const shown = (name !== token && LETTERS.get(name)) || name;
        return [letters(shown, italics && /^\p{L}/u.test(shown))];
      }
    }
  }
}

function unescaped(text: string): string {
  return text.replace(/\\text([a-z]+)\{\}|\\(.)/gs, (_, name: string, mark?: string) => mark ?? ESCAPED[name] ?? name);
}
