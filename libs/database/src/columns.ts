import { Column } from 'typeorm';

/** To the millisecond, as JavaScript holds it, so that one read back can be hashed or used in a cursor. */
export function Instant(options: { nullable?: boolean } = {}): PropertyDecorator {
  return Column({ type: 'timestamptz', precision: 3, ...options });
}
