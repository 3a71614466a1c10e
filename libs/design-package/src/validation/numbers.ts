import { isWithin } from '../ranges.js';
import type { Column, Range } from '../schema.js';

type Slip = readonly [writtenIn: string, convert: (value: number) => number];

const thousandth = (value: number): number => value / 1000;
const millionth = (value: number): number => value / 1e6;
const thousandfold = (value: number): number => value * 1000;

/** For each unit, those that people use in its place, the likeliest first. */
const SLIPS = new Map<string | undefined, readonly Slip[]>([
  ['mm', [['m', thousandfold]]],
  ['m', [['mm', thousandth]]],
  ['cm²', [['mm²', (value) => value / 100]]],
  ['cm³', [['mm³', thousandth]]],
  ['t', [['kg', thousandth]]],
  ['t/m³', [['kg/m³', thousandth]]],
  ['kN', [['N', thousandth]]],
  ['kN·m', [['N·m', thousandth]]],
  ['kPa', [['Pa', thousandth]]],
  [
    'MPa',
    [
      ['kPa', thousandth],
      ['Pa', millionth],
      ['GPa', thousandfold],
    ],
  ],
  ['g', [['m/s²', (value) => value / 9.81]]],
  ['°C', [['K', (value) => value - 273.15]]],
  ['K', [['°C', (value) => value + 273.15]]],
  ['%', [['parts of 1', (value) => value * 100]]],
]);
const PER_CENT: Slip = ['per cent', (value) => value / 100];

/** Why a column cannot hold this finite number, if it cannot. */
export function numberFault(value: number, column: Column): string | undefined {
  const { choices, range, integer } = column;
  if (choices && !choices.includes(value)) return `${value} is not one of ${choices.join(', ')}.`;
  if (range && !isWithin(value, range)) {
    const fault = `${measure(value, column)} is impossible: it must be ${describeRange(range, column)}.`;
    return fault + unitHint(value, range, column);
  }
  if (integer && !Number.isInteger(value)) return `${value} is not a whole number.`;
  return undefined;
}

function measure(value: number, { unit }: Column): string {
  if (unit === undefined) return String(value);
  return unit === '°' ? `${value}°` : `${value} ${unit}`;
}

function describeRange(range: Range, column: Column): string {
  const bounds = [
    ['above', range.above],
    ['at least', range.min],
    ['at most', range.max],
    ['below', range.below],
  ] as const;
  return bounds
    .flatMap(([words, bound]) => (bound === undefined ? [] : `${words} ${measure(bound, column)}`))
    .join(' and ');
}

function unitHint(value: number, range: Range, column: Column): string {
  const isRatio = column.unit === undefined && range.max === 1 && value >= 2;
  for (const [writtenIn, convert] of isRatio ? [PER_CENT] : (SLIPS.get(column.unit) ?? [])) {
    const meant = Number(convert(value).toPrecision(6));
    if (isWithin(meant, range)) return ` If it is in ${writtenIn}, write ${meant}.`;
  }
  return '';
}
