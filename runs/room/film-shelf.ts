/** A room's films, as their reels now stand. Each is examined again only when a reel has changed. */
import { InputError } from '../../common/input-error.ts';
import type { Session } from '../../emulator/operator/session.ts';
import { examineFilm, type Film, type Reel, remarksOn } from '../../tapes/formats/film.ts';
import { reelsOf } from '../films.ts';
import type { Job } from '../job.ts';
import type { FilmSummary } from './protocol.ts';

function isSame({ tape: one }: Reel, { tape: other }: Reel): boolean {
  return one.records.length === other.records.length && one.records.every((record, at) => record === other.records[at]);
}

export class FilmShelf {
  private readonly examined = new Map<string, { reels: readonly Reel[]; film: Film }>();

  constructor(
    private readonly films: NonNullable<Job['films']>,
    private readonly session: Session,
  ) {}

  /** `file` is the name of its PDF. */
  get(file: string): Film {
    if (!Object.hasOwn(this.films, file)) throw new InputError(`This run has no film named ${file}.`);
    const reels = reelsOf(this.session, this.films[file]);
    const known = this.examined.get(file);
    if (known?.reels.length === reels.length && reels.every((reel, at) => isSame(reel, known.reels[at])))
      return known.film;
    const film = examineFilm(reels);
    this.examined.set(file, { reels, film });
    return film;
  }

  summary(file: string): FilmSummary {
    const film = this.get(file);
    return { file, frames: film.frames.length, warnings: remarksOn(film) };
  }

  /** Those that have a reel. */
  summaries(): FilmSummary[] {
    const begun = Object.entries(this.films).filter(([, name]) => reelsOf(this.session, name).length > 0);
    return begun.map(([file]) => this.summary(file));
  }
}
