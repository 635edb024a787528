/** The Stromberg-Carlson 4020 microfilm recorder: an off-line machine that makes film from a tape. See docs/film.md. */
import { InputError } from '../../common/input-error.ts';
import { counted } from '../../common/numbers.ts';
import type { Frame, FrameLine, FrameText } from './film/frame.ts';
import { type FrameStart, Survey } from './film/survey.ts';
import { feed, type Reel } from './film/transport.ts';
import { Tube } from './film/tube.ts';
import { acceptTape, type TapeFormat } from './tape/image.ts';

export type { Frame, Reel };

export interface Film {
  /** Those with something on them. Each is exposed when it is looked at, so a long film needs little memory. */
  readonly frames: readonly Frame[];
  /** What the tape asks for that the frames do not show. */
  readonly warnings: readonly string[];
  /** What stopped the recorder. `frames` are then those that it had finished. */
  readonly fault?: string;
  /** Its tape gives out with no proper end. */
  readonly mayBeCut?: true;
}

function exposeFrame(reels: readonly Reel[], { camera, place, registers }: FrameStart): Frame {
  const texts: FrameText[] = [];
  const lines: FrameLine[] = [];
  let isAdvanced = false;
  const isOpen = (): boolean => (tube.registers.cameras & camera) !== 0;
  const watcher = {
    text: (text: FrameText) => isOpen() && texts.push(text),
    line: (line: FrameLine) => isOpen() && lines.push(line),
    advance() {
      isAdvanced = isOpen();
    },
  };
  const tube = new Tube(watcher, registers);
  feed(reels, { ...place }, tube, { isDone: () => isAdvanced });
  return { texts, lines };
}

/** Reads a person's tape image. Damage in it stops the recorder, unless the film has ended before that. */
export function readReel(bytes: Uint8Array, file: string, warn: (message: string) => void, format?: TapeFormat): Reel {
  const { tape, damage } = acceptTape(bytes, file, { format, salvage: true, warn });
  return { tape, file, damage: damage && `the image is damaged at byte ${damage.byte}: ${damage.what}` };
}

/** Exposes as much as can be trusted. A frame may begin on one reel and end on the next. */
export function examineFilm(reels: readonly Reel[]): Film {
  const { starts, warnings, fault, mayBeCut } = new Survey(reels);
  let last: { start: FrameStart; frame: Frame } | undefined;
  const exposed = (start: FrameStart) => {
    if (last?.start !== start) last = { start, frame: exposeFrame(reels, start) };
    return last.frame;
  };
  const frames = starts.map((start) => ({
    get texts() {
      return exposed(start).texts;
    },
    get lines() {
      return exposed(start).lines;
    },
  }));
  if (!fault) return { frames, warnings, ...(mayBeCut && { mayBeCut }) };
  if (frames.length === 0)
    return { frames, warnings: [], fault: `${fault}. No frame comes before that: this may not be a film tape.` };
  return {
    frames,
    warnings,
    fault: `${fault}. The recorder stopped there, after ${counted(frames.length, 'frame')} of film.`,
  };
}

/** All that a person should be told of a film, the worst first. */
export const remarksOn = ({ fault, warnings }: Film): string[] => [...(fault ? [fault] : []), ...warnings];

/** The refusal of a film that has no frame. */
export function noFrameOn(film: Film, name: string): InputError {
  return new InputError(film.fault ?? [`${name}: it has no frame with anything on it.`, ...film.warnings].join(' '));
}
