import { defineRule, DesignCheck, formula, info, input, Library } from '#rule-engine';
import { BENDING_WITHOUT_PLATING, profile, sectionModulus } from './section.js';

const PLATED = { ell: input('span_m'), ...sectionModulus('netModulus_cm3', '800') };
const ALONE = { ...profile(), ...BENDING_WITHOUT_PLATING };

function propertiesOf(terms, cells) {
  const text = { en: '{Z}', ja: '{Z}' };
  const rule = defineRule({
    id: 'test.section',
    clause: '1',
    title: text,
    ships: [],
    table: 'girders',
    where: { t_c: formula(`${cells.corrosionAddition_mm ?? 0}`, 'mm'), ...terms },
    verdict: info(text),
    values: ['I', 'Z', 'W_flange', 'W_plate', 'b_e'].filter((name) => name in terms),
  });
  const design = { format: 'keelmark/1', ship: { contractDate: '2020-01-01' }, girders: [{ id: 'G', ...cells }] };
  const library = new Library({ name: 'test', version: '1', rules: [rule], amendments: [] });
  return new DesignCheck(design, library).result().findings[0].values;
}

describe('section properties', () => {
  // The figures are from the tests of ANYstructure (MIT).
  it.each([
    ['T 400x18+150x20', 750, 15, 57756.74, 1928.709, 4261.171],
    ['T 360x12+150x20', 700, 18, 44076.34, 1514.996, 4116.735],
    ['L 200x9+90x12', 600, 10, 4772.63, 295.696, 982.095],
  ])('of %s on %d × %d', (profile, effectiveWidth_mm, plateThickness_mm, I, atFlange, atPlate) => {
    expect(propertiesOf(PLATED, { profile, effectiveWidth_mm, plateThickness_mm })).toMatchObject({
      I: expect.closeTo(I, 1),
      W_flange: expect.closeTo(atFlange, 2),
      W_plate: expect.closeTo(atPlate, 2),
      Z: expect.closeTo(atFlange, 2),
    });
  });

  it('of a bulb flat alone are those of the technical background, KC 1004', () => {
    expect(propertiesOf(ALONE, { profile: 'HP 200x10' }).I).toBeCloseTo(1019, 0);
  });

  it('of a flat bar alone, net, are those of the technical background, KC 328', () => {
    expect(propertiesOf(ALONE, { profile: 'FB 185x13', corrosionAddition_mm: 3 }).Z).toBeCloseTo(57.04, 2);
  });

  it('take the lesser of the spacing and a fifth of the span as plating', () => {
    const breadth = (span_m) => propertiesOf(PLATED, { profile: 'FB 200x10', plateThickness_mm: 10, span_m }).b_e;
    expect([breadth(2.5), breadth(5)]).toEqual([500, 800]);
  });

  it('give way to an exact modulus', () => {
    expect(propertiesOf(PLATED, { profile: 'FB 200x10', netModulus_cm3: 123 })).toEqual({ Z: 123 });
  });
});
