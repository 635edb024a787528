/** A printout on fan-fold forms: ten characters and six lines to the inch, with green bars and sprocket holes. */

import anyAscii from 'any-ascii';
import PdfDocument from 'pdfkit';
import { InputError } from '../common/input-error.ts';
import { grouped } from '../common/numbers.ts';
import { countIn, refuseLongLines } from '../tapes/formats/text.ts';
import { MOST_PRINTED_LINES } from '../tapes/limits.ts';
import { captionOf, type Origin, printableCaptionOf } from './pdf-caption.ts';
import { captionBand, finishPdf, propertiesOf } from './pdf-parts.ts';

/** In points. */
const WIDTH = 14.875 * 72;
const ROW = 12;
const MARGIN = 46;
const FORM_ROWS = 66;
const TALLEST_FORM = 84;
const MOST_PAGES = 5000;
const CAPTION = { width: WIDTH, margin: MARGIN, size: 10, leadWidth: 230 };

/** A page a little longer than the usual form gets a longer form. Paper with no pages is cut at the folds. */
function formsOf(text: string): { rows: number; pages: string[][] } {
  const sheets = text
    .replace(/^\f/, '')
    .split('\f')
    .map((sheet) => sheet.trimEnd().split('\n'));
  const longest = sheets.reduce((most, { length }) => Math.max(most, length), FORM_ROWS);
  const rows = longest <= TALLEST_FORM ? longest : FORM_ROWS;
  const pages = sheets.flatMap((lines) =>
    Array.from({ length: Math.ceil(lines.length / rows) }, (_, at) => lines.slice(at * rows, (at + 1) * rows)),
  );
  return { rows, pages };
}

/** `origin` is the run that printed it, if that is known. */
export async function printoutPdf(text: string, title: string, origin?: Origin): Promise<Uint8Array> {
  const tooLong = (pages: string) =>
    new InputError(`${title}: a PDF holds ${grouped(MOST_PAGES)} pages, and this printout has ${pages}.`);
  const exceeds = (mark: string, most: number) => countIn(text, mark, most) > most;
  if (exceeds('\f', MOST_PAGES) || exceeds('\n', MOST_PRINTED_LINES)) throw tooLong('more');
  refuseLongLines(text, title);
  const { rows, pages } = formsOf(text);
  if (pages.length > MOST_PAGES) throw tooLong(grouped(pages.length));
  const info = propertiesOf(title, captionOf(origin), origin);
  const document = new PdfDocument({ autoFirstPage: false, font: 'Courier', info });
  const height = (rows + 2) * ROW;
  const caption = captionBand(document, printableCaptionOf(origin), height, CAPTION);
  for (const lines of pages) {
    document.addPage({ size: [WIDTH, height + caption.height], margin: 0 });
    for (let row = 1; row < rows; row += 6) document.rect(MARGIN - 8, row * ROW, WIDTH - 2 * MARGIN + 16, 3 * ROW);
    document.fill('#e1efdd');
    for (const x of [16, WIDTH - 16]) document.moveTo(x, 18).lineTo(x, height);
    document.lineWidth(11).lineCap('round').dash(0.01, { space: 36 }).stroke('#cfcfcf');
    document.fillColor('#1c1c24').font('Courier', 12);
    for (const [row, line] of lines.entries()) {
      if (line !== '') document.text(anyAscii(line), MARGIN, (row + 1) * ROW + 2, { lineBreak: false });
    }
    caption.draw();
  }
  return finishPdf(document);
}
