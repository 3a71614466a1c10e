import type { ShipKind } from '#rule-engine';
import { MEMBRANE_SHIPS } from '../ground/ship-kinds.js';

/** Part 2-5 */
export const GENERAL_CARGO_SHIPS: ShipKind = {
  name: { en: 'general cargo ships', ja: '一般貨物船' },
  includes: (ship) => ship.type === 'general-cargo',
};

/** Part 2-6 */
export const VEHICLE_SHIPS: ShipKind = {
  name: { en: 'vehicle carriers and ro-ro ships', ja: '自動車運搬船及びロールオン・ロールオフ船' },
  includes: (ship) => ship.type === 'vehicle-carrier' || ship.type === 'ro-ro',
};

/** Part 2-7 */
export const TANKERS: ShipKind = {
  name: { en: 'tankers', ja: 'タンカー' },
  includes: (ship) => ship.type === 'tanker',
};

/** Part 2-11, 4.2.2.1 gives membrane ships their own loading conditions. */
export const ALL_BUT_MEMBRANE_SHIPS: ShipKind = {
  name: { en: 'ships without membrane tanks', ja: 'メンブレン方式以外の船舶' },
  includes: (ship) => !MEMBRANE_SHIPS.includes(ship),
};
