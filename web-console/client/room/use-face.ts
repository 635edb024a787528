/** The machine's face, wired to the room. */
import { useRef } from 'preact/hooks';
import { nextControl } from '../boot/stage.ts';
import { Controls } from '../faces/controls.ts';
import type { Face } from '../faces/face.ts';
import { faceOf } from '../faces/index.ts';
import { PLAIN } from '../faces/plain/index.ts';
import { nextAction, useRoom } from './connection.ts';
import { prefersCalm } from './outlook.ts';

const CALM_MILLISECONDS = 1000;

export function useFace(): { face: Face; controls: Controls } {
  const state = useRoom();
  const { connection, room, view, outlook } = state;
  // For one who has asked for less motion, the lamps of a machine at work change once a second and do not flicker.
  const calm = useRef({ view, since: 0 }).current;
  const isSame = view.wait && view.actions === calm.view.actions && view.status.kind !== 'halted';
  if (!(prefersCalm.value && isSame && Date.now() - calm.since < CALM_MILLISECONDS)) {
    Object.assign(calm, { view, since: Date.now() });
  }
  const controls = new Controls({
    panel: room.panel,
    model: room.model,
    view: calm.view,
    isSlow: view.paused !== undefined || view.speed === 'crawl',
    wanted: nextAction(view) ?? nextControl(state),
    knobs: outlook.knobs,
    send: (command) => connection.send(command),
  });
  return { face: outlook.isPlain.value ? PLAIN : faceOf(room.machine), controls };
}
