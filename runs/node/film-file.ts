/** A person's own film tape, exposed into a PDF on the host. */
import { basename, extname } from 'node:path';
import { InputError } from '../../common/input-error.ts';
import { examineFilm, noFrameOn, readReel, remarksOn } from '../../tapes/formats/film.ts';
import { TAPE_FORMATS, type TapeFormat } from '../../tapes/formats/tape/image.ts';
import { MOST_MEDIUM_BYTES } from '../../tapes/limits.ts';
import { filmPdf } from '../film-pdf.ts';
import { writeWhole } from './files.ts';
import { OwnFiles } from './own-files.ts';
import { recordBeside } from './record-beside.ts';

export interface FilmOptions {
  /** The tape images' format, which is otherwise recognised. */
  readonly from?: TapeFormat;
  /** Keeps the frames before damage, which is otherwise refused. */
  readonly salvage?: boolean;
}

export interface Filmed {
  readonly frames: number;
  readonly warnings: readonly string[];
}

/** `files` are the film's reels, in order. */
export async function filmToFile(files: readonly string[], out: string, options: FilmOptions): Promise<Filmed> {
  const { from: format, salvage } = options;
  if (files.length === 0) throw new InputError('A film needs a tape.');
  if (['tap', ...TAPE_FORMATS].includes(extname(out).slice(1).toLowerCase()))
    throw new InputError(`${out}: this is a tape's name, and the PDF would be written there. Give a name in .pdf.`);
  const inputs = new OwnFiles();
  const warnings: string[] = [];
  const reels = files.map((file) => {
    const bytes = inputs.read(file, MOST_MEDIUM_BYTES);
    return {
      ...readReel(bytes, file, (warning) => warnings.push(warning), format),
      ...recordBeside(file, bytes, inputs),
    };
  });
  inputs.protect(out);
  const film = examineFilm(reels);
  const { frames, fault } = film;
  if (frames.length === 0) throw noFrameOn(film, files.join(', '));
  if (fault && !salvage) throw new InputError(`${fault} "tapeworks film --salvage" keeps what it had finished.`);
  const { record, lack } = reels.find((reel) => reel.lack) ?? reels[0];
  writeWhole(out, await filmPdf(film, basename(files[0]), record));
  const origin = lack && `${lack} The PDF says that its origin is not known.`;
  return { frames: frames.length, warnings: [warnings, remarksOn(film), origin || []].flat() };
}
