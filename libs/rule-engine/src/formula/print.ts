import { withUnit } from '../figures.js';
import { type MathNotation, PLAIN, TEX, texUnit } from './notation.js';
import { type Expression, precedenceOf } from './parse.js';

/** One piece of mathematics, for the terminal and for the page. */
export interface Maths {
  text: string;
  tex: string;
}

/** Gives what to print in a symbol's place, or nothing to leave the symbol. */
export type Substitute = (name: string) => Expression | undefined;

export function printFormula(expression: Expression, substitute: Substitute = () => undefined): Maths {
  return { text: print(expression, PLAIN, substitute), tex: print(expression, TEX, substitute) };
}

export function printSymbol(name: string): Maths {
  return printFormula({ kind: 'symbol', name });
}

export function printQuantity(value: Expression, unit: string): Maths {
  const { text, tex } = printFormula(value);
  return { text: withUnit(text, unit), tex: unit ? `${tex}${texUnit(unit)}` : tex };
}

function print(expression: Expression, notation: MathNotation, substitute: Substitute): string {
  const whole = (part: Expression): string => print(part, notation, substitute);
  const within = (part: Expression, precedence: number): string => {
    const shown = (part.kind === 'symbol' && substitute(part.name)) || part;
    const negative = shown.kind === 'number' && shown.value < 0 && precedence > 4;
    const stacked = notation.fraction && shown.kind === 'binary' && shown.operator === '/' && precedence < 7;
    return negative || (precedenceOf(shown) < precedence && !stacked) ? notation.brackets(whole(shown)) : whole(shown);
  };

  switch (expression.kind) {
    case 'number':
      return notation.number(expression.written);
    case 'text':
      return notation.words(expression.value);
    case 'symbol': {
      const value = substitute(expression.name);
      return value ? whole(value) : notation.symbol(expression.name);
    }
    case 'given':
      return `${notation.symbol(expression.name)}${notation.words(' is given')}`;
    case 'negative':
      return `${notation.operators['-']}${within(expression.operand, 7)}`;
    case 'not':
      return `${notation.words('not ')}${within(expression.operand, 7)}`;
    case 'in':
      return `${whole(expression.operand)} ${notation.operators.in} ${notation.set(expression.options.map(whole))}`;
    case 'call':
      return notation.call(expression.name, expression.args.map(whole));
    case 'binary': {
      const { operator, left, right } = expression;
      const precedence = precedenceOf(expression);
      if (operator === '^') return notation.power(within(left, precedence + 1), whole(right));
      if (operator === '/' && notation.fraction) return notation.fraction(whole(left), whole(right));
      const sign = operator === '/' ? '/' : notation.operators[operator];
      return `${within(left, precedence)} ${sign} ${within(right, precedence + 1)}`;
    }
  }
}
