import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { deserialize, serialize } from 'node:v8';
import { PDF } from '@libpdf/core';
import { textOf } from '../../../../test/support/pdf.js';
import { describeWith, pathOf } from '../../../../test/support/prerequisites.js';

const STAMP = { number: 'KM-2027-0001-R2', date: '2027-03-01T09:30:00Z', issuer: '髙﨑 沪东 현대 Đóng Łódź Звезда' };
const SHEETS = [
  '',
  '/Rotate 0',
  '/Rotate 180 /CropBox [100 50 700 500]',
  '/Rotate -90 /MediaBox [1000 500 -200 -300] /CropBox [-300 -100 700 600]',
  '/Rotate 0 /MediaBox [0 0 3370 2384]',
];

function stamped(...drawings) {
  const script = fileURLToPath(new URL('../../test/stamp.js', import.meta.url));
  return deserialize(execFileSync(process.execPath, [script], { input: serialize({ drawings, stamp: STAMP }) }));
}

/** Its sheets inherit a size and a rotation unless they give their own. */
function drawing(sheets, { content = '', catalog = '' } = {}) {
  const kids = sheets.map((_, index) => `${index + 4} 0 R`).join(' ');
  const objects = [
    `<< /Type /Catalog /Pages 2 0 R ${catalog} >>`,
    `<< /Type /Pages /Kids [${kids}] /Count ${sheets.length} /MediaBox [0 0 842 595] /Rotate 90 >>`,
    `<< /Length ${content.length} >>\nstream\n${content}\nendstream`,
    ...sheets.map((sheet) => `<< /Type /Page /Parent 2 0 R /Contents 3 0 R ${sheet} >>`),
  ];
  let file = '%PDF-1.7\n';
  let xref = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  objects.forEach((object, index) => {
    xref += `${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${index + 1} 0 obj\n${object}\nendobj\n`;
  });
  return Buffer.from(
    `${file}${xref}trailer\n<< /Size ${objects.length + 1} /Root 1 0 R >>\nstartxref\n${file.length}\n%%EOF\n`,
  );
}

function poppler(program, pdf, ...flags) {
  return execFileSync(pathOf('poppler', program), flags, { input: pdf });
}

describeWith('poppler', 'a stamped drawing', () => {
  it('has the stamp upright at the top right of every sheet, in proportion, after the original bytes', () => {
    const original = drawing(SHEETS, { content: 'q 0.1 0 0 0.1 0 0 cm' });
    const [pdf] = stamped(original);
    expect(original.equals(pdf.subarray(0, original.length))).toBe(true);
    const pages = textOf(pdf).split('\f').slice(0, -1);
    expect(pages).toHaveLength(SHEETS.length);
    for (const page of pages) {
      for (const words of [STAMP.number, '2027-03-01', ...STAMP.issuer.split(' ')]) expect(page).toContain(words);
    }
    const seen = [
      [595, 842],
      [842, 595],
      [600, 450],
      [600, 900],
      [3370, 2384],
    ];
    const boxes = poppler('pdftotext', pdf, '-bbox', '-cropbox', '-', '-').toString();
    seen.forEach(([width, height], index) => {
      const page = boxes.split('<page ')[index + 1];
      const boxOf = (word) =>
        new RegExp(`xMin="(.+)" yMin="(.+)" xMax="(.+)" yMax="(.+)">${word}`).exec(page).map(Number);
      const [, left, top, , bottom] = boxOf('APPROVED');
      const [, , , right] = boxOf('2027-03-01');
      expect(left).toBeGreaterThan(width / 2);
      expect(right).toBeLessThan(width);
      expect((right - left) / Math.min(width, height)).toBeCloseTo(0.3, 1);
      expect(top).toBeGreaterThan(0);
      expect(bottom).toBeLessThan(height / 10);
    });
  });

  it('lightens no line of the drawing', () => {
    const original = drawing([''], { content: '0 0 842 595 re f' });
    const [before, after] = [original, ...stamped(original)].map((pdf) => poppler('pdftoppm', pdf, '-r', '40', '-'));
    expect(after.equals(before)).toBe(true);
  });

  it('is refused with the reason', async () => {
    const whole = drawing(SHEETS);
    const encrypted = async (userPassword) => {
      const pdf = await PDF.load(whole);
      pdf.setProtection({ userPassword, ownerPassword: 'owner' });
      return pdf.save();
    };
    const certified = (level) =>
      drawing([''], { catalog: `/Perms << /DocMDP << /Reference [<< /TransformParams << /P ${level} >> >>] >> >>` });
    expect(
      stamped(
        Buffer.alloc(0),
        Buffer.from('AC1032'),
        await encrypted('secret'),
        await encrypted(''),
        Buffer.from('%PDF-1.7\n'),
        whole.subarray(0, 400),
        drawing([]),
        drawing(['', '/CropBox [900 900 950 950]']),
        certified(2),
        certified(3),
      ),
    ).toEqual([
      ...Array(2).fill('The file is not a PDF.'),
      ...Array(2).fill('The PDF is encrypted.'),
      ...Array(3).fill('The PDF is damaged.'),
      'Page 2 of the PDF has no visible area.',
      expect.stringContaining('certified'),
      expect.objectContaining({ length: expect.any(Number), buffer: expect.anything() }),
    ]);
  });
});
