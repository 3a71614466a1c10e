/**
 * SHA-256 (FIPS 180-4), for a page on plain HTTP, where browsers withhold `crypto.subtle`.
 * The page gets this function's source, so it may use nothing outside itself.
 */
export function sha256(bytes: Uint8Array): ArrayBuffer {
  const primes: number[] = [];
  for (let n = 2; primes.length < 64; n++) if (primes.every((prime) => n % prime !== 0)) primes.push(n);
  const fraction = (root: number): number => ((root % 1) * 2 ** 32) | 0;
  const rotate = (word: number, bits: number): number => (word >>> bits) | (word << (32 - bits));
  const constants = primes.map((prime) => fraction(Math.cbrt(prime)));
  const state = new DataView(new ArrayBuffer(32));
  for (const [index, prime] of primes.slice(0, 8).entries()) state.setInt32(4 * index, fraction(Math.sqrt(prime)));

  const padded = new Uint8Array(Math.ceil((bytes.length + 9) / 64) * 64);
  padded.set(bytes);
  padded[bytes.length] = 0x80;
  const message = new DataView(padded.buffer);
  message.setBigUint64(padded.length - 8, BigInt(bytes.length * 8));

  const schedule = new Int32Array(64);
  const w = (round: number): number => schedule[round] ?? 0;
  const held = (index: number): number => state.getInt32(4 * index);
  for (let block = 0; block < padded.length; block += 64) {
    for (let t = 0; t < 16; t++) schedule[t] = message.getInt32(block + 4 * t);
    for (let t = 16; t < 64; t++) {
      const early = rotate(w(t - 15), 7) ^ rotate(w(t - 15), 18) ^ (w(t - 15) >>> 3);
      const late = rotate(w(t - 2), 17) ^ rotate(w(t - 2), 19) ^ (w(t - 2) >>> 10);
      schedule[t] = w(t - 16) + early + w(t - 7) + late;
    }
    let [a, b, c, d, e, f, g, h] = [held(0), held(1), held(2), held(3), held(4), held(5), held(6), held(7)];
    for (let t = 0; t < 64; t++) {
      const t1 = h + (rotate(e, 6) ^ rotate(e, 11) ^ rotate(e, 25)) + ((e & f) ^ (~e & g)) + (constants[t] ?? 0) + w(t);
      const t2 = (rotate(a, 2) ^ rotate(a, 13) ^ rotate(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
      [a, b, c, d, e, f, g, h] = [(t1 + t2) | 0, a, b, c, (d + t1) | 0, e, f, g];
    }
    [a, b, c, d, e, f, g, h].forEach((word, index) => state.setInt32(4 * index, held(index) + word));
  }
  return state.buffer;
}
