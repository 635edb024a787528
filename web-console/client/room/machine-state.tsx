/** What the machine is doing, or what its halt means. */
import { formatLength } from '../../../emulator/core/time.ts';
import type { RoomDescription, RoomView } from '../../../runs/room/protocol.ts';
import { nextAction, useRoom } from './connection.ts';

/** A wait that a moving device will end is too brief to read, and is part of running. */
function stateOf({ status, stop, paused, wait }: RoomView): { name: string; heading: string; text?: string } {
  if (paused) return { name: 'paused', heading: `Paused at ${stop.where}`, text: paused };
  if (status.kind === 'halted' && !wait?.meanwhile)
    return { name: 'halted', heading: `Stopped at ${stop.where}`, text: stop.meaning ?? status.reason };
  if (status.kind === 'waiting' && !wait)
    return { name: 'waiting', heading: `Waiting at ${stop.where}`, text: `${status.reason} ${stop.meaning ?? ''}` };
  return { name: 'running', heading: 'Running' };
}

/** Between two typed lines of a story: what the last answer should be read with. */
function remarkOn({ story }: RoomDescription, view: RoomView): string | undefined {
  const next = nextAction(view);
  const at = story?.cards?.findIndex(({ card }) => next?.type === 'type' && next.text === `${card}\n`) ?? -1;
  return at > 0 && story?.text && !view.slip ? story.cards?.[at - 1].remark : undefined;
}

function Progress({ wait }: { wait: NonNullable<RoomView['wait']> }) {
  const { speed } = useRoom().view;
  const { activity, toGo, passed, isHurried } = wait;
  return (
    <>
      <p>
        {activity} {toGo !== undefined && `About ${formatLength(toGo / (speed === 'tenfold' ? 10 : 1))} to go.`}
        {isHurried && 'Skipping ahead.'}
      </p>
      {passed !== undefined && <progress aria-label="This wait" value={passed} />}
    </>
  );
}

export function MachineState() {
  const { connection, room, view } = useRoom();
  const { name, heading, text: meaning } = stateOf(view);
  const remark = remarkOn(room, view);
  const text = remark ?? meaning;
  const { fact, replies } = view.stop;
  const isAttendants = view.mode !== 'free' && view.cue.kind === 'act' && view.share.whose !== 'operator';
  return (
    <section aria-label="Machine" class={name}>
      <h2 aria-live="polite">{heading}</h2>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it */}
      <div class="saying" tabIndex={0}>
        <p aria-live="polite">
          {text}{' '}
          {!remark && text && fact && room.system && (
            <a href={`#/provenance/${room.system}/${fact}`} target="_blank" rel="noopener">
              Source
            </a>
          )}
        </p>
        {view.wait && (!text || isAttendants) && <Progress wait={view.wait} />}
      </div>
      <p class="offers" hidden={view.sealed}>
        {view.paused && (
          <button type="button" class="primary" onClick={() => connection.send({ type: 'pause', paused: false })}>
            Go on
          </button>
        )}
        {replies.map(({ say, do: actions }) =>
          actions ? (
            <button key={say} type="button" onClick={() => connection.act(...actions)}>
              {say}
            </button>
          ) : (
            <span key={say}>{say}</span>
          ),
        )}
      </p>
    </section>
  );
}
