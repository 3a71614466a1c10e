import { createHash } from 'node:crypto';
import { sha256 } from './sha256.js';

it('agrees with Node at every length around the block boundaries, and on a long input', () => {
  for (const length of [...Array(200).keys(), 100_003]) {
    const bytes = Uint8Array.from({ length }, (_, index) => index * 131 + length);
    expect(Buffer.from(sha256(bytes)).toString('hex')).toBe(createHash('sha256').update(bytes).digest('hex'));
  }
});
