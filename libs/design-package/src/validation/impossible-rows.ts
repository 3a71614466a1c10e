import { flangeThicknessOf, parseProfile } from '../profile.js';
import type { Row } from '../schema.js';
import { quoted } from './problem-log.js';
import type { RowCheck, RowScope } from './row-check.js';

/** What makes a row invalid although each of its cells can be read. */
export const IMPOSSIBLE_ROWS: Readonly<Record<string, readonly RowCheck[]>> = {
  ship: [checkContainment, checkImoNumber],
  carDecks: [checkWheelLoad],
  tankPlates: [checkTankCorrosion],
  tankStiffeners: [checkTankCorrosion],
};

function checkContainment(ship: Row, { error }: RowScope): void {
  if (ship.type === 'gas-carrier' && ship.containment === undefined) {
    error('containment', 'A gas carrier needs its containment.');
  }
}

function checkImoNumber({ imoNumber }: Row, { error }: RowScope): void {
  if (typeof imoNumber !== 'string') return;
  const digits = /^(?:IMO ?)?(\d{7})$/i.exec(imoNumber)?.[1];
  if (digits === undefined) {
    error('imoNumber', `An IMO number has seven digits, but this is ${quoted(imoNumber)}.`);
    return;
  }
  const sum = [7, 6, 5, 4, 3, 2].reduce((total, weight, place) => total + weight * Number(digits[place]), 0);
  if (sum % 10 !== Number(digits[6]))
    error('imoNumber', `${digits} fails its check digit, so one of its digits is wrong.`);
}

function checkWheelLoad(deck: Row, { error }: RowScope): void {
  if (deck.wheelLoad_kN !== undefined && deck.wheelLoad_t !== undefined) {
    error('wheelLoad_t', 'Give wheelLoad_kN or wheelLoad_t, not both.');
  }
}

/** For any table with a `corrosionAddition_mm`, a rule pack's too. */
export function checkCorrosionAddition(row: Row, { error }: RowScope): void {
  const addition = row.corrosionAddition_mm;
  if (typeof addition !== 'number') return;
  for (const { part } of partsEatenBy(addition, row)) {
    error('corrosionAddition_mm', `A corrosion addition of ${addition} mm leaves nothing of ${part}.`);
  }
}

function checkTankCorrosion(row: Row, { error, find }: RowScope): void {
  const allowance = find('tanks', row.tank)?.corrosionAllowance_mm;
  if (typeof allowance !== 'number') return;
  for (const { column, part } of partsEatenBy(allowance, row)) {
    error(column, `The corrosionAllowance_mm of tank ${quoted(row.tank)}, ${allowance} mm, leaves nothing of ${part}.`);
  }
}

function partsEatenBy(corrosion_mm: number, row: Row): { column: string; part: string }[] {
  const profile = typeof row.profile === 'string' ? parseProfile(row.profile) : undefined;
  const parts = [
    { column: 'thickness_mm', name: 'thickness_mm', thickness: row.thickness_mm },
    { column: 'plateThickness_mm', name: 'plateThickness_mm', thickness: row.plateThickness_mm },
    { column: 'profile', name: "profile's web", thickness: profile?.web_mm },
    { column: 'profile', name: "profile's flange", thickness: profile && flangeThicknessOf(profile) },
  ];
  return parts
    .filter(({ thickness }) => typeof thickness === 'number' && thickness <= corrosion_mm)
    .map(({ column, name, thickness }) => ({
      column,
      part: `the ${name}, ${Number(Number(thickness).toFixed(2))} mm`,
    }));
}
