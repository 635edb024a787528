/** How far a room's run has got. */
import type { Findings, RoomDescription, RoomView } from '../../../runs/room/protocol.ts';

/** The book is finished, or the program has stopped for good through no slip of the operator's. */
export function hasEnded(
  { system, endsOffLine }: RoomDescription,
  { cue, slip, mode, status, stop }: RoomView,
): boolean {
  const isDeadEnd =
    status.kind === 'halted' && ['program', 'fault'].includes(status.cause) && stop.replies.length === 0;
  return (
    (system !== undefined || endsOffLine === true) &&
    (cue.kind === 'done' || (cue.kind === 'lost' && mode !== 'free' && !slip && isDeadEnd))
  );
}

export const hasFailed = ({ cue }: RoomView, found?: Findings) =>
  found !== undefined && (found.failure !== undefined || cue.kind !== 'done');

/** Where the run stands, in a few words. */
export function standingOf(view: RoomView, found?: Findings): string {
  const { cue, mode, share } = view;
  if (hasFailed(view, found)) return 'Failed';
  if (cue.kind === 'done') return 'Finished';
  if (mode === 'free') return 'Free-hand';
  if (share.whose === 'preparation' || share.turn === 0) return 'Making ready';
  return `Step ${share.turn} of ${share.turns}`;
}
