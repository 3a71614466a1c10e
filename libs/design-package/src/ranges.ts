import type { Range } from './schema.js';

/**
 * What a quantity can be on any ship. The bounds are far from any real design: they are there to catch a wrong sign,
 * a zero divisor or a wrong unit.
 */
export const RANGES = {
  shipLength_m: { min: 1, max: 1000 },
  /** A breadth, depth, draught or height. */
  extent_m: { min: 0.01, max: 200 },
  x_m: { min: -200, max: 1200 },
  y_m: { min: -200, max: 200 },
  z_m: { min: -20, max: 200 },
  distance_m: { min: 0, max: 500 },
  offset_m: { min: -500, max: 500 },
  span_m: { min: 0.01, max: 100 },
  spacing_m: { min: 0.01, max: 50 },
  /** A spacing, a panel's side or a member's depth. */
  size_mm: { min: 20, max: 50_000 },
  thickness_mm: { min: 0.1, max: 1000 },
  corrosion_mm: { min: 0, max: 100 },
  modulus_cm3: { above: 0, max: 1e8 },
  density_tm3: { min: 0.01, max: 25 },
  acceleration_ms2: { min: 0, max: 50 },
  acceleration_g: { min: 0, max: 3 },
  pressure_kPa: { min: 0, max: 10_000 },
  pressure_MPa: { min: 0, max: 10 },
  strength_MPa: { min: 10, max: 3000 },
  stress_MPa: { min: 0, max: 10_000 },
  load_kN: { min: 0, max: 100_000 },
  moment_kNm: { min: -1e8, max: 1e8 },
  angle_deg: { min: 0, max: 90 },
  filling_pct: { above: 1, max: 100 },
  temperature_K: { above: 0, max: 1000 },
  formCoefficient: { above: 0, max: 1 },
  materialFactor: { min: 0.1, max: 10 },
  factor: { above: 0, max: 50 },
  factorOrZero: { min: 0, max: 50 },
  count: { min: 1, max: 1000 },
  countOrZero: { min: 0, max: 1000 },
} as const satisfies Record<string, Range>;

export function isWithin(value: number, { above, min, max, below }: Range): boolean {
  return (
    (above === undefined || value > above) &&
    (min === undefined || value >= min) &&
    (max === undefined || value <= max) &&
    (below === undefined || value < below)
  );
}
