import { parseProfile } from './profile.js';

test.each([
  ['FB 185x13', ['FB', 185, 13, 0, 0]],
  ['L250 × 10 + 90*15', ['L', 250, 10, 90, 15]],
  [' t 400X12.5+150x18 ', ['T', 400, 12.5, 150, 18]],
  ['ＨＰ　２００ｘ１０', ['HP', 200, 10, 0, 0]],
])('reads %s', (text, [shape, depth_mm, web_mm, flangeBreadth_mm, flangeThickness_mm]) => {
  expect(parseProfile(text)).toEqual({ shape, depth_mm, web_mm, flangeBreadth_mm, flangeThickness_mm });
});

test.each([
  '',
  '185x13',
  'FB 185',
  'FB 185x13+90x15',
  'L 250x90x10',
  'T 400x12',
  'FB 185x13,5',
  'FB 185x13 5',
  'FB -185x13',
])('does not guess at "%s"', (text) => expect(parseProfile(text)).toBeUndefined());
