import { PDF, PdfDict } from '@libpdf/core';

/** Its message tells the yard why, in one sentence. */
export class UnstampableError extends Error {
  override readonly name = 'UnstampableError';
}

export const DAMAGED = 'The PDF is damaged.';

/** Readers look this far into a file for its header. */
const HEADER_WITHIN = 1024;
/** The least DocMDP permission that allows an annotation. */
const MAY_ANNOTATE = 3;

export async function openDrawing(bytes: Uint8Array): Promise<PDF> {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (!file.subarray(0, HEADER_WITHIN).includes('%PDF-')) throw new UnstampableError('The file is not a PDF.');
  const pdf = await PDF.load(bytes);
  if (pdf.isEncrypted) throw new UnstampableError('The PDF is encrypted.');
  // What a repair finds may be only part of the drawing, and that must not go out as approved.
  if (pdf.recoveredViaBruteForce || !isWhole(pdf)) throw new UnstampableError(DAMAGED);
  if (forbidsAnnotations(pdf)) {
    throw new UnstampableError('The PDF is certified by a signature that allows no stamp to be added.');
  }
  // A signature's dictionary is never compressed, as it names its own place in the file.
  if (pdf.canSaveIncrementally() !== null && file.includes('/ByteRange')) {
    throw new UnstampableError('The PDF is signed, and is laid out so that a stamp would break its signature.');
  }
  return pdf;
}

function isWhole(pdf: PDF): boolean {
  const resolve = pdf.getObject.bind(pdf);
  const declared = pdf.getCatalog().getDict('Pages', resolve)?.getNumber('Count', resolve)?.value;
  return pdf.getPageCount() > 0 && pdf.getPageCount() === declared;
}

function forbidsAnnotations(pdf: PDF): boolean {
  const resolve = pdf.getObject.bind(pdf);
  const certification = pdf.getCatalog().getDict('Perms', resolve)?.getDict('DocMDP', resolve);
  if (!certification) return false;
  const reference = certification.getArray('Reference', resolve)?.at(0, resolve);
  const terms = reference instanceof PdfDict ? reference.getDict('TransformParams', resolve) : undefined;
  return terms?.getNumber('P', resolve)?.value !== MAY_ANNOTATE;
}
