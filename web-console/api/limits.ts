import { InputError } from '../../common/input-error.ts';
import { MOST_DESK_BYTES } from '../../runs/reference-desk/sizes.ts';
import { MOST_MEDIUM_BYTES } from '../../tapes/limits.ts';

/** The console's own limits. docs/formats.md states them. */
export const LIMITS = {
  openRooms: 32,
  /** Beyond this many, the oldest rooms that hold nobody's own files are cleared away. */
  keptRooms: 200,
  pagesARoom: 16,
  megabytesARoom: 1024,
  uploadBytes: MOST_MEDIUM_BYTES,
  uploadsARoom: 60,
  messageBytes: 64 * 1024,
  /** A room that no page watches is saved and closed after this long. */
  idleMinutes: 10,
  /** An asking page has one, and a comparison another. Each has a room's heap, and is closed when as long idle. */
  openDesks: 16,
  deskBytes: MOST_DESK_BYTES,
  workbenchJobs: 4,
  /** For a job of the workbench, or the making of a room. */
  jobMinutes: 5,
} as const;

export const tooSlow = (minutes: number) =>
  new InputError(`It was not done in ${minutes} minutes. Use the tapeworks command.`);
