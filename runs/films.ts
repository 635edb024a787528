/** The films of a run: the reels that its book names for the microfilm recorder, as they now stand. */
import { refusalIn } from '../common/not-fetched.ts';
import type { Session } from '../emulator/operator/session.ts';
import { seriesName } from '../emulator/operator/shelf.ts';
import { type Film, type Reel, remarksOn } from '../tapes/formats/film.ts';
import type { Origin } from './pdf-caption.ts';

/** `name` is the first of a series, or a drive. The reels are values, which the run's going on does not change. */
export function reelsOf(session: Session, name: string): Reel[] {
  const reels: Reel[] = [];
  for (;;) {
    const label = seriesName(name, reels.length + 1);
    const tape = session.contents(label);
    if (tape?.kind !== 'tape') return reels;
    reels.push({ tape, file: `tape ${label}` });
  }
}

/** A film with no frame has no PDF. */
export async function developFilm(film: Film, file: string, origin: Origin) {
  if (film.frames.length === 0) return { warnings: [`No film was made: ${film.fault ?? 'the run wrote no frame.'}`] };
  // The rest of a run can be taken home from a browser that is offline, and has never fetched the PDF writer.
  const writer = await import('./film-pdf.ts').catch(refusalIn);
  if (typeof writer === 'string') return { warnings: [`${file} was not made. ${writer}`] };
  const warnings = remarksOn(film).map((remark) => `${file}, from ${remark}`);
  return { bytes: await writer.filmPdf(film, file, origin), warnings };
}
