/** The console's paper tape reader (4102) and punch (4104): a frame a word, and no status. */
import type { PaperTapePunch, PaperTapeReader } from '../../../devices/paper-tape.ts';
import { type Equipment, hindered } from './equipment.ts';

export function paperTapeInput(device: PaperTapeReader): Equipment {
  return {
    device,
    normalOnly: true,
    answers: (code) => code === 0o4102,
    select: () => undefined,
    input() {
      const hindrance = hindered(device, device.hindrance());
      if (hindrance) return hindrance;
      const { frames, start, end } = device.read();
      return { words: Uint16Array.from(frames), start, end };
    },
  };
}

export function paperTapeOutput(device: PaperTapePunch): Equipment {
  return {
    device,
    normalOnly: true,
    answers: (code) => code === 0o4104,
    select: () => undefined,
    output: (words) =>
      hindered(device, device.hindrance()) ?? { ...device.punch(words[0]), words: words.subarray(0, 1) },
  };
}
