import { builtInGrade } from '../grades.js';
import type { Row } from '../schema.js';
import { quoted } from './problem-log.js';
import type { RowCheck, RowScope } from './row-check.js';

/** What looks inconsistent, and earns a warning. */
export const ODD_ROWS: Readonly<Record<string, readonly RowCheck[]>> = {
  ship: [
    notBelow('keelLaidDate', 'contractDate'),
    notAbove('ballastDraught_m', 'scantlingDraught_m'),
    notAbove('scantlingDraught_m', 'depth_m'),
    notAbove('breadth_m', 'ruleLength_m'),
    checkStrayContainment,
  ],
  materials: [notBelow('tensile_MPa', 'yield_MPa'), checkRedefinedGrade],
  tanks: [
    notAbove('zG_m', 'zTop_m'),
    notBelow('harbourPressure_MPa', 'vapourPressure_MPa'),
    notAbove('harbourMomentMin_kNm', 'harbourMomentMax_kNm'),
  ],
  fillingLimits: [
    notAbove('loadingTemperature_K', 'criticalTemperature_K'),
    notAbove('densityAtOverpressure_tm3', 'densityAtSet_tm3'),
  ],
  stiffeners: [checkProfileAndThickness],
  bucklingPanels: [checkSafetyFactor],
  shellJoints: [notAbove('rootFace_mm', 'thickness_mm')],
};

/** Compares numbers, or dates, which sort as text. */
function notAbove(column: string, other: string): RowCheck {
  return (row, { warn }) => {
    if (exceeds(row[column], row[other])) warn(column, outOfOrder(row, column, other, 'above', 'after'));
  };
}

function notBelow(column: string, other: string): RowCheck {
  return (row, { warn }) => {
    if (exceeds(row[other], row[column])) warn(column, outOfOrder(row, column, other, 'below', 'before'));
  };
}

function exceeds(cell: Row[string], other: Row[string]): boolean {
  return cell !== undefined && other !== undefined && cell > other;
}

function outOfOrder(row: Row, column: string, other: string, ofNumbers: string, ofDates: string): string {
  const relation = typeof row[column] === 'number' ? ofNumbers : ofDates;
  return `The ${column}, ${String(row[column])}, is ${relation} the ${other}, ${String(row[other])}. Check both.`;
}

function checkStrayContainment({ type, containment }: Row, { warn }: RowScope): void {
  if (containment !== undefined && type !== undefined && type !== 'gas-carrier') {
    warn('containment', `A containment is given, but the type is ${quoted(type)}, not "gas-carrier".`);
  }
}

function checkRedefinedGrade({ id }: Row, { warn }: RowScope): void {
  if (typeof id === 'string' && builtInGrade(id)) {
    warn('id', `${quoted(id)} is also a built-in grade. This row is used in its place.`);
  }
}

function checkProfileAndThickness({ role, profile, thickness_mm }: Row, { warn }: RowScope): void {
  if (role === undefined || profile === undefined || thickness_mm === undefined) return;
  warn(
    role === 'bracket' ? 'profile' : 'thickness_mm',
    'Both are given, but a bracket needs only a thickness_mm, and any other stiffener only a profile.',
  );
}

function checkSafetyFactor({ safetyFactor }: Row, { warn }: RowScope): void {
  if (typeof safetyFactor === 'number' && safetyFactor < 1) {
    warn('safetyFactor', `A safety factor of ${safetyFactor} allows more than the yield stress.`);
  }
}
