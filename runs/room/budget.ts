/** How much a room's files may come to. */
import { InputError } from '../../common/input-error.ts';
import { megabytes } from '../../common/numbers.ts';
import { unpackedSize } from '../../tapes/formats/gzip.ts';
import { MOST_MEDIUM_BYTES, MOST_ROOM_BYTES } from '../../tapes/limits.ts';

/** `total` is what the room would hold with the file `name`. */
export function refuseBeyondBudget(total: number, name: string): void {
  if (total <= MOST_ROOM_BYTES) return;
  throw new InputError(
    `${name}: with this, the room's files would come to more than ${megabytes(MOST_ROOM_BYTES)} unpacked, which is the limit.`,
  );
}

/** What an upload will unpack to. One that says it is too large is left for its reader to refuse. */
export const weighUpload = (bytes: Uint8Array) => Math.min(unpackedSize(bytes), MOST_MEDIUM_BYTES);
