import { AnnotationFlags, PDF, PdfArray, PdfDict, PdfName, PdfNumber, type PdfRef, PdfString } from '@libpdf/core';
import { day } from '../layout/figures.js';
import { drawFace, FACE, type Stamp } from './face.js';
import { DAMAGED, openDrawing, UnstampableError } from './open-drawing.js';
import { placeOn } from './placement.js';

const FLAGS = AnnotationFlags.Print | AnnotationFlags.ReadOnly | AnnotationFlags.Locked;

/**
 * A copy of a PDF drawing with the approval stamp on every page. The stamp is an annotation, appended after the
 * original's bytes where the file allows it, so the drawing's content and any signature on it stay as they were.
 */
export async function stampDrawing(bytes: Uint8Array, stamp: Stamp): Promise<Uint8Array> {
  const face = await PDF.load(await drawFace(stamp));
  const words = `Approved ${stamp.number} ${day(stamp.date)}`;
  try {
    const pdf = await openDrawing(bytes);
    stampPages(pdf, (await pdf.embedPage(face, 0)).ref, words);
    return await pdf.save({ incremental: pdf.canSaveIncrementally() === null });
  } catch (cause) {
    // Objects are parsed as they are needed, so damage can show at any step.
    throw cause instanceof UnstampableError ? cause : new UnstampableError(DAMAGED, { cause });
  }
}

function stampPages(pdf: PDF, face: PdfRef, words: string): void {
  for (const page of pdf.getPages()) {
    const placement = placeOn(pdf, page);
    if (!placement) throw new UnstampableError(`Page ${page.index + 1} of the PDF has no visible area.`);
    const annotation = pdf.createDict({
      Type: PdfName.of('Annot'),
      Subtype: PdfName.of('Stamp'),
      Name: PdfName.of('Approved'),
      Contents: PdfString.fromString(words),
      F: PdfNumber.of(FLAGS),
      P: page.ref,
      Rect: numbers(placement.box),
      AP: PdfDict.of({ N: appearance(pdf, face, placement.matrix) }),
    });
    // Pages may share one list, so each gets its own.
    const others = page.dict.getArray('Annots', pdf.getObject.bind(pdf)) ?? [];
    page.dict.set('Annots', PdfArray.of(...others, annotation));
  }
}

/** Multiplied onto the page as ink would be, so that every line under it still shows. */
function appearance(pdf: PDF, face: PdfRef, matrix: number[]): PdfRef {
  const ink = PdfDict.of({ BM: PdfName.of('Multiply') });
  return pdf.createStream(
    {
      Type: PdfName.of('XObject'),
      Subtype: PdfName.of('Form'),
      BBox: numbers([0, 0, FACE.width, FACE.height]),
      Matrix: numbers(matrix),
      Resources: PdfDict.of({ XObject: PdfDict.of({ Face: face }), ExtGState: PdfDict.of({ Ink: ink }) }),
    },
    Buffer.from('/Ink gs /Face Do'),
  );
}

function numbers(values: readonly number[]): PdfArray {
  return new PdfArray(values.map((value) => PdfNumber.of(value)));
}
