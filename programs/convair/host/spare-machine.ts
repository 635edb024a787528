/** Lets one of the programs judge a deck, on a machine of its own. */
import { NEVER } from '../../../emulator/core/time.ts';
import { machineType } from '../../../emulator/machines/cdc160a/index.ts';
import { Session } from '../../../emulator/operator/session.ts';
import { supplyOf } from '../../../emulator/operator/shelf.ts';
import { punchDeck } from '../../../tapes/formats/text-deck.ts';
import type { Tape } from '../../../tapes/media.ts';
import { assetSupply } from '../../assembly.ts';
import { PROGRAMS } from './programs.ts';

/** What the program prints before it first stops, with `reel` on TM-1. */
export function listingOf(program: keyof typeof PROGRAMS, cards: readonly string[], reel?: Tape) {
  const deck = punchDeck(
    cards.map((card) => card.replaceAll('□', ' ')),
    machineType.keypunch,
  );
  const session = new Session(
    machineType,
    {},
    new Map([
      ['program', assetSupply(machineType, PROGRAMS[program], PROGRAMS[program])],
      ['cards', supplyOf(deck)],
    ]),
  );
  if (reel) {
    session.shelf.add('reel', supplyOf(reel));
    session.act({ type: 'mount', device: 'tm1', medium: 'reel' });
  }
  for (const medium of ['program', 'cards']) session.act({ type: 'mount', device: 'reader', medium });
  for (const action of machineType.boot.actions) session.act(action);
  session.machine.advance(NEVER);
  return session.machine.devices.get('printer')?.lines?.() ?? [];
}
