/** A person's own film tape, exposed in the page. */
import { useEffect, useState } from 'preact/hooks';
import { messageOf } from '../../../common/input-error.ts';
import { tooLarge } from '../../../common/store.ts';
import { findInFrames } from '../../../tapes/formats/film/find.ts';
import { examineFilm, noFrameOn, readReel, remarksOn } from '../../../tapes/formats/film.ts';
import { MOST_MEDIUM_BYTES } from '../../../tapes/limits.ts';
import { type FilmSource, FilmViewer } from './viewer.tsx';

interface Exposed {
  readonly source?: FilmSource;
  readonly remarks: readonly string[];
}

async function expose(file: File): Promise<Exposed> {
  if (file.size > MOST_MEDIUM_BYTES) throw tooLarge(file.name, MOST_MEDIUM_BYTES);
  const remarks: string[] = [];
  const bytes = new Uint8Array(await file.arrayBuffer());
  const film = examineFilm([readReel(bytes, file.name, (remark) => remarks.push(remark))]);
  const { frames } = film;
  if (frames.length === 0) throw noFrameOn(film, file.name);
  const source: FilmSource = {
    frames: frames.length,
    frame: async (index) => ({ ...frames[index] }),
    find: async (phrase) => findInFrames(frames, phrase),
  };
  return { source, remarks: [...remarks, ...remarksOn(film)] };
}

export function OwnFilm({ file }: { file: File }) {
  const [{ source, remarks }, setExposed] = useState<Exposed>({ remarks: [] });
  useEffect(() => {
    expose(file).then(setExposed, (error) => setExposed({ remarks: [messageOf(error)] }));
  }, [file]);
  return (
    <>
      <p role="status" class="refusal">
        {remarks.join('\n')}
      </p>
      {source && <FilmViewer source={source} />}
    </>
  );
}
