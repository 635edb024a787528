/** Paper copies of a film: a frame to a page, 7.5 inches square. The same film and origin give the same bytes. */
import anyAscii from 'any-ascii';
import PdfDocument from 'pdfkit';
import { type Frame, PEN, PITCH, RASTER } from '../tapes/formats/film/frame.ts';
import type { Film } from '../tapes/formats/film.ts';
import { captionOf, type Origin, printableCaptionOf } from './pdf-caption.ts';
import { captionBand, finishPdf, propertiesOf } from './pdf-parts.ts';

/** In points. */
const FRAME = 7.5 * 72;
const MARGIN = 36;
const SIDE = FRAME + 2 * MARGIN;
const CAPTION = { width: SIDE, margin: MARGIN, size: 7, leadWidth: 160 };
const LIGHT_GREY = 0.45;
const FONT = 'Tube';

/** PDF operators, in steps of the raster. They are written directly, since a long film has a million texts. */
function operatorsOf({ texts, lines }: Frame): string {
  const strokes = lines.map(({ x1, y1, x2, y2 }) => `${x1} ${y1} m ${x2} ${y2} l`);
  const typing = texts.map(({ x, y, text, light }) => {
    const shown = `1 0 0 -${PEN.height} ${x} ${y} Tm(${text.replace(/[\\()]/g, '\\$&')})Tj`;
    return light ? `${LIGHT_GREY} g ${shown} 0 g` : shown;
  });
  return [
    `q ${FRAME / RASTER} 0 0 ${FRAME / RASTER} ${MARGIN} ${MARGIN} cm`,
    // One path, so that no seam shows between lines that touch.
    ...(strokes.length > 0 ? [`${PEN.lineWidth} w 1 J`, strokes.join('\n'), 'S'] : []),
    `1 0 0 1 ${-PITCH / 2} ${PEN.centreToBaseline} cm BT /${FONT} ${PEN.fontSize.toFixed(5)} Tf`,
    typing.join('\n'),
    'ET Q',
  ].join('\n');
}

function lossOn({ fault, mayBeCut }: Film) {
  if (fault) return [{ lead: 'The film is not whole.', text: anyAscii(fault) }];
  const text = 'Its tape gives out with no proper end, so frames may be missing, and the last may be unfinished.';
  return mayBeCut ? [{ lead: 'The film may not be whole.', text }] : [];
}

/** `origin` is the run that wrote the tape, if that is known. The film must have a frame. */
export function filmPdf(film: Film, title: string, origin?: Origin): Promise<Uint8Array> {
  const loss = lossOn(film);
  const info = { ...propertiesOf(title, [...captionOf(origin, 'film'), ...loss], origin), CreationDate: new Date(0) };
  const document = new PdfDocument({ autoFirstPage: false, info });
  // PDFKit must have a date to begin with, and writes only the properties that it can list.
  Object.defineProperty(document.info, 'CreationDate', { enumerable: false });
  const font = document.ref({ Type: 'Font', Subtype: 'Type1', BaseFont: 'Courier', Encoding: 'WinAnsiEncoding' });
  font.end(undefined);
  const caption = captionBand(document, [...printableCaptionOf(origin, 'film'), ...loss], SIDE, CAPTION);
  for (const frame of film.frames) {
    document.addPage({ size: [SIDE, SIDE + caption.height], margin: 0 });
    document.page.fonts[FONT] = font;
    document.addContent(operatorsOf(frame));
    caption.draw();
  }
  return finishPdf(document);
}
