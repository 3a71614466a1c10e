import type { Rule } from '#rule-engine';
import { crankcaseRelief, gasDetection, gasSupply, overpressureRelief, reliefDischarge } from './engines.js';
import { fillingLimit, reliefInlet } from './filling-limits.js';
import { insulationItems } from './insulation-items.js';
import { insulationTest } from './insulation-test.js';
import { secondaryBarrier, vapourPressure } from './type-a-design-basis.js';
import { tankPlate, tankStiffener } from './type-a-scantlings.js';
import { tankStress } from './type-a-stress.js';
import { sidescuttleFixed, windowFireClass } from './windows.js';

export const NK_N_RULES: Rule[] = [
  windowFireClass,
  sidescuttleFixed,
  vapourPressure,
  secondaryBarrier,
  tankStress,
  tankPlate,
  tankStiffener,
  fillingLimit,
  reliefInlet,
  crankcaseRelief,
  overpressureRelief,
  reliefDischarge,
  gasDetection,
  gasSupply,
  insulationItems,
  insulationTest,
];
