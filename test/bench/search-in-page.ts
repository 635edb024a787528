// What trials.ts calls convairReel, for a browser. It is given the media as their files' bytes, in base 64.
import { machineType } from '../../emulator/machines/cdc160a/index.ts';
import { Session } from '../../emulator/operator/session.ts';
import { supplyOf } from '../../emulator/operator/shelf.ts';
import { readExactly } from '../../tapes/formats/medium.ts';

globalThis.timeSearch = (mounts) => {
  const session = new Session(machineType, { model: '160a' });
  const { machine } = session;
  for (const [medium, { device, kind, file }] of Object.entries(mounts)) {
    const bytes = Uint8Array.from(atob(file), (each) => each.charCodeAt(0));
    session.shelf.add(medium, supplyOf(readExactly(kind, bytes, medium)));
    session.act({ type: 'mount', device, medium });
  }
  session.act({ type: 'mount', device: 'tm3', medium: 'hits', blank: true });
  for (const action of machineType.boot.actions) session.act(action);
  while (machine.devices.get('tm1').view().record === 0) machine.advance(Number.POSITIVE_INFINITY, 200);
  const [before, began] = [machine.instructions, performance.now()];
  machine.advance(Number.POSITIVE_INFINITY);
  return { seconds: (performance.now() - began) / 1000, instructions: machine.instructions - before };
};
