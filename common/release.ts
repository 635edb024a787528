/** Which release this is, and what it cannot open. */
import { version } from '../package.json';
import { InputError } from './input-error.ts';

export const VERSION: string = version;

export class FromNewerRelease extends InputError {
  /** `named` is what gives the file away, such as "release 2.0.0". */
  constructor(file: string, named: string) {
    super(
      `${file}: it names ${named}, so it comes from a newer release of Tapeworks. It needs a later release than this one, ${VERSION}.`,
    );
  }
}

const numbersOf = (release: string) => /^(\d+)\.(\d+)\.(\d+)/.exec(release)?.slice(1).map(Number) ?? [];

export function isNewer(release: string): boolean {
  const ours = numbersOf(VERSION);
  const differences = numbersOf(release).map((number, place) => number - ours[place]);
  return (differences.find((difference) => difference !== 0) ?? 0) > 0;
}
