import { row } from './boxes.js';
import { equation } from './equation.js';
import { boxesOf } from './tex.js';

function placed(tex) {
  const svg = row(boxesOf(tex)).draw(0, 0, 10);
  const texts = [...svg.matchAll(/<text x="(.+?)" y="(.+?)".*?>(.*?)<\/text>/g)];
  return Object.fromEntries(texts.map(([, x, y, text]) => [text, { x: Number(x), y: Number(y) }]));
}

describe('mathematics', () => {
  it('stacks a fraction, lowers a subscript and raises a power', () => {
    const { a, b, σ, y, 2: power } = placed(String.raw`\frac{{a}}{{b}} + {\sigma_{\mathrm{y}}}^{2}`);
    expect(a.y).toBeLessThan(σ.y);
    expect(b.y).toBeGreaterThan(σ.y);
    expect(a.x).toBeCloseTo(b.x, 0);
    expect(y.y).toBeGreaterThan(σ.y);
    expect(power.y).toBeLessThan(σ.y);
  });

  it("keeps users' text as text", () => {
    expect(Object.keys(placed(String.raw`\text{<b>\&\}\textbackslash{}frac}`))).toEqual(['&#60;b&#62;&#38;}\\frac']);
  });

  it('breaks a long sum, and shrinks a long fraction, to stay on the page', () => {
    const sum = Array(60).fill('1234').join(' + ');
    const widths = (tex) => equation([], [boxesOf(tex)], 400).map(({ svg }) => Number(/width="(\d+)"/.exec(svg)[1]));
    expect(widths(sum).length).toBeGreaterThan(2);
    expect(Math.max(...widths(sum), ...widths(`\\frac{${sum}}{2}`))).toBeLessThanOrEqual(400);
  });
});
