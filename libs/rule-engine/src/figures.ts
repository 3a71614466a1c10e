/** Rounds to the four significant figures at which values are both shown and compared. */
export function fourFigures(value: number): number {
  const size = Math.abs(value);
  if (size >= 1 && size < 10_000) {
    // toPrecision is exact but slow, so it is kept for near ties and unusual sizes.
    const scale = size < 10 ? 1000 : size < 100 ? 100 : size < 1000 ? 10 : 1;
    const scaled = value * scale;
    const rounded = Math.round(scaled);
    if (Math.abs(scaled - rounded) < 0.4999) return rounded / scale;
  }
  return Number(value.toPrecision(4));
}

/** a − b, but 0 where they differ only by binary rounding, as 155.4 / 222 and 0.7 do. */
export function lead(a: number, b: number): number {
  const difference = a - b;
  return Math.abs(difference) <= 1e-12 * Math.abs(a) ? 0 : difference;
}

export function formatNumber(value: number): string {
  return `${fourFigures(value)}`;
}

export function withUnit(figure: string, unit: string): string {
  if (unit === '') return figure;
  return unit === '°' ? `${figure}°` : `${figure} ${unit}`;
}
