import type { ShipKind } from '#rule-engine';

export const UNDER_PART_C: ShipKind = {
  name: { en: 'ships built to the revised ClassNK Part C', ja: '鋼船規則 C 編（全面改正後）の適用船' },
  includes: (ship) => ship.hullRules === 'nk-part-c',
};

export const UNDER_CSR_BC: ShipKind = {
  name: { en: 'ships built to the CSR for bulk carriers', ja: 'ばら積貨物船 CSR の適用船' },
  includes: (ship) => ship.hullRules === 'csr-bc',
};

export const GAS_CARRIERS: ShipKind = {
  name: { en: 'gas carriers', ja: '液化ガスばら積船' },
  includes: (ship) => ship.type === 'gas-carrier',
};

export const TYPE_A_SHIPS: ShipKind = {
  name: { en: 'gas carriers with type A tanks', ja: '独立型タンクタイプ A の液化ガスばら積船' },
  includes: (ship) => ship.type === 'gas-carrier' && ship.containment === 'type-a',
};

export const MEMBRANE_SHIPS: ShipKind = {
  name: { en: 'gas carriers with membrane tanks', ja: 'メンブレン方式の液化ガスばら積船' },
  includes: (ship) => ship.type === 'gas-carrier' && ship.containment === 'membrane',
};

export const PRISMATIC_TANK_SHIPS: ShipKind = {
  name: {
    en: 'gas carriers with type A or prismatic type B tanks',
    ja: '独立方形タンク（タイプ A 又は B）の液化ガスばら積船',
  },
  includes: (ship) =>
    ship.type === 'gas-carrier' && (ship.containment === 'type-a' || ship.containment === 'type-b-prismatic'),
};
