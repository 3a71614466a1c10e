import { inflateSync } from 'node:zlib';
import pdfmake from 'pdfmake';
// For its set-up of pdfmake: the fonts, and no access to files or the network.
import '../draw-report.js';

const PNG = '89504e470d0a1a0a';
const JPEG = 'ffd8ff';
/** Every report holds a copy. */
const MOST_MB = 2;

/** Throws unless a report can be drawn with this image. */
export async function checkLogo(bytes: Buffer): Promise<void> {
  const start = bytes.toString('hex', 0, 8);
  if (start !== PNG && !start.startsWith(JPEG)) throw new Error('It is neither a PNG nor a JPEG image.');
  if (bytes.length > MOST_MB * 2 ** 20) throw new Error(`It is larger than ${MOST_MB} MB.`);
  try {
    // pdfkit unpacks the pixels in a callback, where a fault could not be caught.
    if (start === PNG) inflateSync(packedPixels(bytes));
    else if (!bytes.includes('ffd9', 0, 'hex')) throw new Error('The image has no end.');
    const image = `data:image/png;base64,${bytes.toString('base64')}`;
    await pdfmake.createPdf({ content: { image, fit: [100, 100] }, defaultStyle: { font: 'latin' } }).getBuffer();
  } catch (cause) {
    throw new Error('The image is damaged.', { cause });
  }
}

/** A chunk is its length, type, data and checksum. */
function packedPixels(png: Buffer): Buffer {
  const parts = [];
  for (let at = 8; ; at += png.readUInt32BE(at) + 12) {
    const type = png.toString('latin1', at + 4, at + 8);
    if (type === 'IEND') return Buffer.concat(parts);
    if (type === 'IDAT') parts.push(png.subarray(at + 8, at + 8 + png.readUInt32BE(at)));
  }
}
