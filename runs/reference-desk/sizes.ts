/** How much a desk takes. The page checks before it sends anything, and the desk checks again. */
import { InputError } from '../../common/input-error.ts';
import { megabytes } from '../../common/numbers.ts';
import { MOST_MEDIUM_BYTES } from '../../tapes/limits.ts';

export const MOST_DESK_BYTES = 2 * MOST_MEDIUM_BYTES;
/** As many as a room is opened with. */
const MOST_FILES = 60;

export function refuseOversize(files: readonly { readonly name: string; readonly size: number }[]): void {
  const large = files.find(({ size }) => size > MOST_MEDIUM_BYTES);
  const refuse = (reason: string) => {
    throw new InputError(`${reason} The tapeworks command takes more.`);
  };
  if (large) refuse(`${large.name}: a file holds at most ${megabytes(MOST_MEDIUM_BYTES)} here.`);
  if (files.length > MOST_FILES) refuse(`At most ${MOST_FILES} files can be read together here.`);
  if (files.reduce((sum, { size }) => sum + size, 0) > MOST_DESK_BYTES)
    refuse(`The files may come to at most ${megabytes(MOST_DESK_BYTES)} here.`);
}
