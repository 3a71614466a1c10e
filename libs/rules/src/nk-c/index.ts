import type { Rule } from '#rule-engine';
import { bulkPressure } from './bulk-pressure.js';
import { carDeck } from './car-deck.js';
import { corrugationAveraging, stainlessFactor } from './corrugated-bulkhead.js';
import { deckPressure } from './deck-pressure.js';
import { dockingBracket, dockingBracketThickness } from './docking-bracket.js';
import { membraneHarbour, membraneHeel, membraneMoment } from './membrane-loads.js';
import { motionParameters } from './motion-parameters.js';
import { steelCoil } from './steel-coil.js';
import { swashPlate, swashStiffener } from './swash-bulkhead.js';
import { tankPressure } from './tank-pressure.js';

export const NK_C_RULES: Rule[] = [
  tankPressure,
  motionParameters,
  bulkPressure,
  deckPressure,
  steelCoil,
  carDeck,
  dockingBracket,
  dockingBracketThickness,
  corrugationAveraging,
  stainlessFactor,
  swashPlate,
  swashStiffener,
  membraneHarbour,
  membraneHeel,
  membraneMoment,
];
