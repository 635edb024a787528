import { counted } from '../../common/numbers.ts';
import { type FilmOptions, filmToFile } from '../../runs/node/film-file.ts';
import { say, warn } from '../terminal.ts';

export async function film(tape: string, out: string, options: FilmOptions & { reel?: string[] }): Promise<void> {
  const { frames, warnings } = await filmToFile([tape, ...(options.reel ?? [])], out, options);
  warn(warnings);
  say(`Wrote ${out}: ${counted(frames, 'frame')}.`);
}
