import type { Rule } from '#rule-engine';
import { NK_C_2025 } from '../amendments.js';
import { MEMBRANE_SHIPS, UNDER_PART_C } from '../ground/ship-kinds.js';
import { defineDeclaration } from './define-declaration.js';

export const NK_C_DECLARATIONS: Rule[] = [
  defineDeclaration({
    id: 'nk-c.docking-strength',
    clause: 'Part C, Part 1, 10.2.2.1-1',
    title: { en: 'Strength of the bottom in dock', ja: '入渠時の船底構造の強度' },
    question: {
      en: 'Can the bottom structure carry the loads from the docking blocks?',
      ja: '船底構造は、入渠時に盤木から受ける反力に耐えられますか。',
    },
    ships: [UNDER_PART_C],
  }),
  defineDeclaration({
    id: 'nk-c.inner-hull-scantlings',
    clause: 'Part C, Part 2-11, 6.1.3.1',
    title: { en: 'Plates and stiffeners of the inner hull', ja: '内殻の板及び防撓材' },
    question: {
      en: 'Do the plates and stiffeners of the inner hull pass Part 1, 6.3 and 6.4 under the harbour and 30° heel loads of Table 6.1.2-1?',
      ja: '内殻の板及び防撓材は、表 6.1.2-1 の港内状態及び 30 度横傾斜状態の荷重に対して、1 編 6.3 及び 6.4 を満たしていますか。',
    },
    ships: [UNDER_PART_C, MEMBRANE_SHIPS],
    amendment: NK_C_2025.id,
    onlyIn: 'amended',
  }),
  defineDeclaration({
    id: 'nk-c.membrane-load-conditions',
    clause: 'Part C, Part 2-11, 4.2.2.1',
    title: { en: 'Loading conditions behind the dynamic pressures', ja: '変動圧の算定に用いる積付状態' },
    question: {
      en: 'Are GM, z_G and the like taken, for cargo, with only the hold in question loaded at the least draught (roll radius of gyration 0.38 B, or as calculated), and for ballast and other liquids from the ballast condition?',
      ja: 'GM、z_G 等は、貨物については対象の貨物倉のみに積載した最小喫水の状態（横揺れの慣動半径は 0.38 B 又は計算値）、バラスト水その他の液体についてはバラスト状態の値としていますか。',
    },
    ships: [UNDER_PART_C, MEMBRANE_SHIPS],
  }),
];
