import { atMost, figure, ms } from './measure.js';

export const [FEW_ROWS, MANY_ROWS] = [10_000, 100_000];

/** The two lines that say how one way in copes with ten times the rows. */
export function scalingLines(way, { many, few }, megabytes) {
  return [
    atMost(10, `100,000 rows ${way}`, ms(many), `10,000 rows ${ms(few)}`, many / few),
    atMost(1, `100,000 rows ${way}, peak memory`, `${figure(megabytes)} MB`, '1 GB', megabytes / 1024),
  ];
}
