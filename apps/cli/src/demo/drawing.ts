import { grayscale, PDF, StandardFonts } from '@libpdf/core';

const INK = grayscale(0.1);
const HULL = 'M 180 130 L 420 118 L 660 130 L 660 410 Q 660 450 620 450 L 220 450 Q 180 450 180 410 Z';
const HOLD = 'M 180 215 L 305 140 L 535 140 L 660 215 M 180 350 L 265 422 L 575 422 L 660 350';
const TANK = 'M 196 224 L 310 155 L 530 155 L 644 224 L 644 344 L 569 408 L 271 408 L 196 344 Z';
const BULKHEAD = 'M 420 155 L 420 408';
const FRAME = 'M 24 24 L 818 24 L 818 571 L 24 571 Z M 24 510 L 818 510 M 640 510 L 640 571';

/** A schematic section through a prismatic cargo tank, on A4 landscape. */
export function tankSection(): Promise<Uint8Array> {
  const pdf = PDF.create();
  const page = pdf.addPage({ width: 842, height: 595 });
  const stroke = (path: string, borderWidth: number): void =>
    page.drawSvgPath(path, { x: 0, y: page.height, borderColor: INK, borderWidth });
  const write = (text: string, x: number, down: number, size = 11): void =>
    page.drawText(text, { x, y: page.height - down, size, color: INK, font: StandardFonts.Helvetica });

  stroke(`${FRAME} ${HOLD} ${BULKHEAD}`, 0.8);
  stroke(`${HULL} ${TANK}`, 1.6);
  for (let down = 232; down < 344; down += 13) stroke(`M 196 ${down} h 9 M 644 ${down} h -9`, 0.6);
  for (let x = 290; x < 560; x += 13) stroke(`M ${x} 408 v -9`, 0.6);
  write('No.2 cargo tank (port)', 255, 290);
  write('No.2 cargo tank (starboard)', 462, 290);
  write('Double bottom', 385, 440);
  write('Cargo tank structural analysis: typical section', 40, 537, 15);
  write('Example Shipyard. Schematic, not to scale and not for construction.', 40, 556, 10);
  write('H-150   Rev. A', 660, 546, 15);
  return pdf.save();
}
