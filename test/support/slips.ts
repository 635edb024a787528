// A visitor who does wrong things.
import { controlsOf } from '../../emulator/core/panel.ts';
import { writeMedium } from '../../tapes/formats/medium.ts';
import { acting, DO_STEP, PUT_RIGHT, pressing } from './rooms.ts';

export const FIRST_RUNS = ['convair-search', 'mcoag', 'detrick-search', 'uniterm-index', 'shoebox'];

/** Each kind of thing that the page lets a person do, with every way of doing it. */
export function wrongMoves({ room, view }) {
  const { panel } = room.session.type;
  const inUse = view.devices.filter(({ id }) => room.session.contents(id));
  const kinds = [
    controlsOf(panel, 'key').map(({ name }) => pressing(name)),
    [pressing(panel.startKey)],
    controlsOf(panel, 'switch').map(({ name, positions }) => acting({ type: 'switch', name, position: positions[1] })),
    controlsOf(panel, 'register').map(({ name }) => ({ type: 'flip', name, bit: 0 })),
    inUse.map(({ id }) => acting({ type: 'unmount', device: id })),
    view.devices.flatMap(({ id, takes, mountable }) =>
      view.shelf
        .filter(({ kind }) => mountable && kind === takes)
        .slice(0, 2)
        .map(({ name }) => acting({ type: 'mount', device: id, medium: name })),
    ),
    inUse.flatMap(({ id, keys }) => keys.map((key) => acting({ type: 'press', device: id, key }))),
    inUse.flatMap(({ id, fault }) => (fault ? acting({ type: 'fault', device: id, fault }) : [])),
    ['END\n', 'FIND GRAPH\n', 'WHAT\n'].map((text) => acting({ type: 'type', device: 'typewriter', text })),
  ];
  return kinds.filter((moves) => moves.length > 0);
}

/** What the book's outputs hold. */
export const outputsOf = (job, session) =>
  Object.values(job.outputs).map((name) => {
    const medium = session.contents(name);
    return medium && Buffer.from(writeMedium(medium)).toString('base64');
  });

/**
 * Does as the guide says until `isFarEnough`, the end, or a place from which it only offers to put things right.
 * Gives whether it got there. A machine that a slip has sent round and round is given `mostFrames`.
 */
export function heed(visitor, isFarEnough = (_view) => false, mostFrames = 40) {
  for (let frames = 0; !isFarEnough(visitor.view); ) {
    const { cue, share, slip } = visitor.view;
    if (cue.kind === 'lost' || (slip?.kind === 'open' && frames++ > mostFrames)) return false;
    if (cue.kind === 'done' && visitor.room.session.machine.idle) return true;
    const refusals = visitor.refusals.length;
    if (cue.kind !== 'act' || share.whose !== 'operator') visitor.room.frame();
    else if (visitor.send(DO_STEP).refusals.length > refusals) return false;
  }
  return true;
}

/** Presses "Put it right" for as long as it is offered. */
export function putRight(visitor) {
  while (visitor.view.slip && visitor.view.slip.kind !== 'harmless') {
    const before = visitor.view.actions;
    if (visitor.send(PUT_RIGHT).view.actions === before && visitor.view.slip) throw new Error(visitor.view.slip.text);
  }
}
