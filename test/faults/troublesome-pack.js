// A rule pack that misbehaves as the ship's name tells it to, in the middle of a real check.
import { existsSync } from 'node:fs';

const nap = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
const hoard = [];

const TROUBLES = {
  /** Until the file that the rest of the name gives is there. */
  Waits(path) {
    while (!existsSync(path)) nap();
  },
  Spins() {
    for (;;);
  },
  Hoards() {
    for (;;) hoard.push(new Array(100_000).fill(0.5));
  },
  /** Outside the heap. It ends at 2 GB, so that a broken cap fails the test and not the machine. */
  Buffers() {
    while (hoard.length < 200) hoard.push(Buffer.alloc(10_000_000, 1));
    TROUBLES.Spins();
  },
  /** As V8 does on an allocation that it cannot recover from. */
  Aborts() {
    process.kill(process.pid, 'SIGABRT');
  },
  /** As when the system runs out of memory. */
  Dies() {
    process.kill(process.pid, 'SIGKILL');
  },
};

function includes({ name }) {
  const [trouble, ...rest] = name.split(' ');
  TROUBLES[trouble]?.(rest.join(' '));
  return false;
}

const words = { en: 'Trouble', ja: '障害' };

export default ({ defineAmendment, defineDeclaration, definePack }) =>
  definePack({
    name: 'trouble',
    version: '1.0.0',
    amendments: [defineAmendment({ id: 'trouble-2000', title: words, from: { contractDate: '2000-01-01' } })],
    rules: [
      defineDeclaration({
        id: 'trouble.any',
        clause: 'Trouble, 1',
        title: words,
        question: words,
        ships: [{ name: words, includes }],
        amendment: 'trouble-2000',
      }),
    ],
  });
