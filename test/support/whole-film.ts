import { examineFilm } from '../../tapes/formats/film.ts';

/** Exposes a tape that ought to be sound, and throws what stopped the recorder if it is not. */
export function exposeFilm(tape, file) {
  const film = examineFilm([{ tape, file }]);
  if (film.fault) throw new Error(film.fault);
  return film;
}
