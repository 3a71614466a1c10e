import { Library } from '#rule-engine';
import { AMENDMENTS } from './amendments.js';
import { lateralBuckling } from './csr-bc/lateral-buckling.js';
import { ruleBasis } from './general/rule-basis.js';
import { fatigueLife, notation } from './nk-a/notation.js';
import { swashPlate, swashStiffener } from './nk-c/swash-bulkhead.js';

/** Raise the version with any change that can alter a finding: every result records it. */
export const LIBRARY = new Library({
  name: 'keelmark',
  version: '1.0.0',
  amendments: AMENDMENTS,
  rules: [ruleBasis, notation, fatigueLife, swashPlate, swashStiffener, lateralBuckling],
});
