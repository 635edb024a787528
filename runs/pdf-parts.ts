/** What the PDFs of a printout and of a film share. */
import { joinBytes } from '../common/bytes.ts';
import type { Origin, Remark } from './pdf-caption.ts';

/** In points. */
interface BandLayout {
  readonly width: number;
  readonly margin: number;
  readonly size: number;
  readonly leadWidth: number;
}

const PADDING = 12;

/** Breaks between words where it can. */
function wrap(document: PDFKit.PDFDocument, text: string, width: number): string[] {
  const lines = [''];
  for (const word of text.split(/(?<= )/)) {
    for (const piece of document.widthOfString(word) > width ? word : [word]) {
      if (document.widthOfString(lines.at(-1) + piece) > width) lines.push(piece);
      else lines[lines.length - 1] += piece;
    }
  }
  return lines;
}

/** A band below the picture, in a colour and a type that no printer had. It is laid out once, for every page. */
export function captionBand(document: PDFKit.PDFDocument, remarks: readonly Remark[], top: number, layout: BandLayout) {
  const { width, margin, size, leadWidth } = layout;
  const row = 1.3 * size;
  document.font('Helvetica', size);
  const rows = remarks.flatMap(({ lead, text }) =>
    wrap(document, text, width - 2 * margin - leadWidth).map((line, at) => ({ lead: at === 0 ? lead : '', line })),
  );
  const height = rows.length * row + 2 * PADDING;
  const draw = () => {
    document.rect(0, top, width, height).fill('#e6eaf0');
    document.rect(0, top, width, 1.5).fill('#24364d');
    for (const [at, { lead, line }] of rows.entries()) {
      const y = top + PADDING + at * row + 2;
      document.font('Helvetica-Bold', size).text(lead, margin, y, { lineBreak: false });
      document.font('Helvetica', size).text(line, margin + leadWidth, y, { lineBreak: false });
    }
  };
  return { height, draw };
}

export function propertiesOf(title: string, caption: readonly Remark[], origin?: Origin): PDFKit.DocumentInfo {
  const subject = caption.flatMap((remark) => [remark.lead, remark.text].filter(Boolean));
  return { Title: origin?.title ?? title, Subject: subject.join(' '), Creator: 'Tapeworks' };
}

export function finishPdf(document: PDFKit.PDFDocument): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  return new Promise((resolve, reject) => {
    document.on('data', (piece) => pieces.push(piece));
    document.on('end', () => resolve(joinBytes(pieces))).on('error', reject);
    document.end();
  });
}
