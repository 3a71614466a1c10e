import { booleanColumn, choiceColumn, countColumn, declared, numberColumn, required, withDefault } from '../columns.js';
import { defineTable } from '../define-table.js';
import { RANGES } from '../ranges.js';
import { corrosionAddition_mm, material, plateThickness_mm, pressure_kPa, profile } from './recurring-columns.js';

export const bucklingPanels = defineTable({
  label: ['Buckling panels', '座屈評価パネル'],
  help: ['Stiffened panels, for lateral buckling of the stiffener.', '防撓材の横座屈を評価する防撓パネル。'],
  columns: {
    direction: required(
      choiceColumn(
        ['longitudinal', 'transverse'],
        ['Direction', '防撓材の方向'],
        ['A longitudinal stiffener runs along side a.', 'longitudinal は辺 a に沿う防撓材です。'],
      ),
    ),
    material,
    profile,
    plateThickness_mm,
    corrosionAddition_mm,
    effectiveWidth_mm: declared(
      numberColumn(
        RANGES.size_mm,
        ['Effective width', '有効幅'],
        ['Of the attached plating, for buckling.', '座屈評価に用いる取付板の幅。'],
      ),
    ),
    length_mm: numberColumn(
      RANGES.size_mm,
      ['Panel length, a', 'パネルの長さ a'],
      ['The side along x.', 'x 方向の辺の長さ。'],
    ),
    breadth_mm: numberColumn(
      RANGES.size_mm,
      ['Panel breadth, b', 'パネルの幅 b'],
      ['The side along y.', 'y 方向の辺の長さ。'],
    ),
    n: withDefault(
      1,
      countColumn(
        RANGES.count,
        ['Number of panels, n', 'パネルの数 n'],
        ['Panel breadths that a transverse stiffener spans.', '横方向防撓材がまたぐパネルの数。'],
      ),
    ),
    cS: withDefault(
      1,
      choiceColumn(
        [1, 2],
        ['Support factor, cS', '支持条件係数 cS'],
        [
          '1 if a transverse stiffener is simply supported, 2 if partly constrained.',
          '横方向防撓材が単純支持なら 1、部分拘束なら 2。',
        ],
      ),
    ),
    sigmaX_MPa: declared(
      numberColumn(
        RANGES.stress_MPa,
        ['Stress σx', '応力 σx'],
        ['Compression is positive. Enter 0 for tension.', '圧縮を正とします。引張の場合は 0。'],
      ),
    ),
    sigmaY_MPa: declared(
      numberColumn(
        RANGES.stress_MPa,
        ['Stress σy', '応力 σy'],
        ['Compression is positive. Enter 0 for tension.', '圧縮を正とします。引張の場合は 0。'],
      ),
    ),
    tau_MPa: declared(
      numberColumn(RANGES.stress_MPa, ['Shear stress τ', 'せん断応力 τ'], ['Its magnitude.', 'せん断応力の大きさ。']),
    ),
    psi: withDefault(
      1,
      declared(
        numberColumn(
          { min: -1000, max: 1 },
          ['Edge stress ratio ψ', '端部応力比 ψ'],
          ['1 where the compression is uniform.', '一様圧縮では 1。'],
        ),
      ),
    ),
    pressure_kPa,
    pressureSide: choiceColumn(
      ['stiffener', 'plate'],
      ['Pressure side', '圧力の作用側'],
      ['The side that the pressure acts on.', '面外圧力が作用する側。'],
    ),
    sniped: withDefault(
      false,
      booleanColumn(
        ['Sniped', 'スニップ端'],
        ['Both ends of the stiffener are sniped.', '防撓材の両端がスニップかどうか。'],
      ),
    ),
    safetyFactor: declared(
      numberColumn(
        RANGES.factor,
        ['Safety factor', '安全率'],
        ['The factor S for buckling.', '座屈に対する安全率 S。'],
      ),
    ),
  },
});
