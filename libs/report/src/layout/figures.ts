import type { Finding } from '#rule-engine';

const GROUPED = new Intl.NumberFormat('en');

export function count(value: number): string {
  return GROUPED.format(value);
}

export function day(instant: string): string {
  return new Date(instant).toISOString().slice(0, 10);
}

export function moment(instant: string): string {
  return `${day(instant)} ${new Date(instant).toISOString().slice(11, 16)} UTC`;
}

/** A narrow failure is never rounded down to 1.000. */
export function utilisationOf({ utilisation, status }: Finding): string {
  if (typeof utilisation !== 'number') return '–';
  if (utilisation >= 1000) return '> 999';
  return (status === 'fail' && utilisation > 1 ? Math.max(utilisation, 1.001) : utilisation).toFixed(3);
}
