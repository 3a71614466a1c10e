import type { FunctionName } from './functions.js';
import type { Operator } from './parse.js';

/** How mathematics is written in one medium. */
export interface MathNotation {
  readonly operators: Readonly<Record<Exclude<Operator, '^' | '/' | 'and' | 'or'> | 'in', string>>;
  symbol(name: string): string;
  number(written: string): string;
  words(text: string): string;
  brackets(inner: string): string;
  set(items: string[]): string;
  power(base: string, exponent: string): string;
  /** Absent where a quotient is written on one line. */
  fraction?(top: string, bottom: string): string;
  call(name: FunctionName, args: string[]): string;
}

/** By their names in TeX. */
export const GREEK: Readonly<Record<string, string>> = {
  alpha: 'α',
  beta: 'β',
  gamma: 'γ',
  delta: 'δ',
  Delta: 'Δ',
  epsilon: 'ε',
  eta: 'η',
  theta: 'θ',
  lambda: 'λ',
  mu: 'μ',
  nu: 'ν',
  xi: 'ξ',
  pi: 'π',
  rho: 'ρ',
  sigma: 'σ',
  tau: 'τ',
  phi: 'φ',
  psi: 'ψ',
  omega: 'ω',
  ell: 'ℓ',
};
const DIGITS = '−0123456789';
const RAISED = '⁻⁰¹²³⁴⁵⁶⁷⁸⁹';
const TEX_ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
};

/** `sigma_b_HF` is σ with the subscripts b and HF. */
function splitSymbol(name: string): { base: string; greek: string | undefined; subscript: string } {
  const [base = '', ...subscripts] = name.split('_');
  return { base, greek: Object.hasOwn(GREEK, base) ? GREEK[base] : undefined, subscript: subscripts.join(',') };
}

export const PLAIN: MathNotation = {
  operators: {
    '==': '=',
    '!=': '≠',
    '<': '<',
    '<=': '≤',
    '>': '>',
    '>=': '≥',
    '+': '+',
    '-': '−',
    '*': '×',
    in: '∈',
  },
  symbol(name) {
    const { base, greek, subscript } = splitSymbol(name);
    return `${greek ?? base}${subscript && `_${subscript}`}`;
  },
  number: (written) => written.replace(/^-/, '−'),
  words: (text) => text,
  brackets: (inner) => `(${inner})`,
  set: (items) => `{${items.join(', ')}}`,
  power(base, exponent) {
    if (/^−?\d+$/.test(exponent)) return base + exponent.replace(/./g, (digit) => RAISED.charAt(DIGITS.indexOf(digit)));
    return exponent.includes(' ') ? `${base}^(${exponent})` : `${base}^${exponent}`;
  },
  call: (name, args) => (name === 'abs' ? `|${args.join()}|` : `${name === 'sqrt' ? '√' : name}(${args.join(', ')})`),
};

export const TEX: MathNotation = {
  operators: {
    '==': '=',
    '!=': '\\ne',
    '<': '<',
    '<=': '\\le',
    '>': '>',
    '>=': '\\ge',
    '+': '+',
    '-': '-',
    '*': '\\cdot',
    in: '\\in',
  },
  symbol(name) {
    const { base, greek, subscript } = splitSymbol(name);
    const letter = greek ? `\\${base}` : base.length > 1 ? `\\mathit{${base}}` : base;
    return subscript ? `${letter}_{\\mathrm{${subscript}}}` : `{${letter}}`;
  },
  number: (written) => written.replace(/e\+?(-?\d+)$/, '\\times 10^{$1}'),
  words: (text) => `\\text{${text.replace(/[\\~^{}$&#%_]/g, (mark) => TEX_ESCAPES[mark] ?? `\\${mark}`)}}`,
  brackets: (inner) => `\\left(${inner}\\right)`,
  set: (items) => `\\{${items.join(',\\ ')}\\}`,
  power: (base, exponent) => `{${base}}^{${exponent}}`,
  fraction: (top, bottom) => `\\frac{${top}}{${bottom}}`,
  call(name, args) {
    if (name === 'sqrt') return `\\sqrt{${args.join()}}`;
    if (name === 'abs') return `\\left|${args.join()}\\right|`;
    return `\\operatorname{${name}}\\left(${args.join(',\\ ')}\\right)`;
  },
};

const UNIT_MARKS: Readonly<Record<string, string>> = {
  '²': '^2',
  '³': '^3',
  '⁴': '^4',
  '°': '{}^\\circ ',
  '·': '{\\cdot}',
  '%': '\\%',
  ' ': '\\,',
};

export function texUnit(unit: string): string {
  return `${unit === '°' ? '' : '\\,'}\\mathrm{${unit.replace(/./gu, (mark) => UNIT_MARKS[mark] ?? mark)}}`;
}
