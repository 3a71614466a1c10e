import { type PDF, PdfArray, type PdfDict, PdfNumber, type PdfObject, type PDFPage } from '@libpdf/core';
import { FACE } from './face.js';

/** Left, bottom, right and top, in the page's own unrotated space. */
type Box = [number, number, number, number];

export interface Placement {
  box: Box;
  /** Turns the stamp against the page's rotation. */
  matrix: number[];
}

const A4 = { short: 595, long: 842 };
/** From the sheet's edges, on A4. Printers leave the outer 4 mm blank. */
const INSET = 12;
const DEEPEST_PAGE_TREE = 100;

/** At the top right of the sheet as it is seen, away from a title block. Nothing if no part of the page shows. */
export function placeOn(pdf: PDF, page: PDFPage): Placement | undefined {
  const media = boxOf(pdf, inherited(pdf, page, 'MediaBox'));
  if (!media) return undefined;
  const crop = boxOf(pdf, inherited(pdf, page, 'CropBox')) ?? media;
  const [left, bottom] = [Math.max(media[0], crop[0]), Math.max(media[1], crop[1])];
  const [right, top] = [Math.min(media[2], crop[2]), Math.min(media[3], crop[3])];
  const sides = [right - left, top - bottom];
  if (sides.some((side) => side <= 0)) return undefined;

  const scale = Math.min(Math.min(...sides) / A4.short, Math.max(...sides) / A4.long);
  // A printer's blank edge does not grow with the sheet.
  const near = INSET * Math.min(scale, 1);
  const [along, across] = [near + FACE.width * scale, near + FACE.height * scale];
  const rotate = inherited(pdf, page, 'Rotate');
  switch (rotate instanceof PdfNumber ? ((rotate.value % 360) + 360) % 360 : 0) {
    case 90:
      return { box: [left + near, top - along, left + across, top - near], matrix: [0, 1, -1, 0, 0, 0] };
    case 180:
      return { box: [left + near, bottom + near, left + along, bottom + across], matrix: [-1, 0, 0, -1, 0, 0] };
    case 270:
      return { box: [right - across, bottom + near, right - near, bottom + along], matrix: [0, -1, 1, 0, 0, 0] };
    default:
      return { box: [right - along, top - across, right - near, top - near], matrix: [1, 0, 0, 1, 0, 0] };
  }
}

/** libpdf's own getters do not look up the page tree. */
function inherited(pdf: PDF, page: PDFPage, key: string): PdfObject | undefined {
  const resolve = pdf.getObject.bind(pdf);
  let node: PdfDict | undefined = page.dict;
  for (let depth = 0; node && depth < DEEPEST_PAGE_TREE; depth++) {
    const value = node.get(key, resolve);
    if (value) return value;
    node = node.getDict('Parent', resolve);
  }
  return undefined;
}

/** A PDF may give any two opposite corners. */
function boxOf(pdf: PDF, array: PdfObject | undefined): Box | undefined {
  if (!(array instanceof PdfArray)) return undefined;
  const [x1, y1, x2, y2] = [0, 1, 2, 3].map((index) => {
    const item = array.at(index, pdf.getObject.bind(pdf));
    return item instanceof PdfNumber ? item.value : undefined;
  });
  if (x1 === undefined || y1 === undefined || x2 === undefined || y2 === undefined) return undefined;
  return [Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2)];
}
