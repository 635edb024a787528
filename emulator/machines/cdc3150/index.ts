/** The CDC 3150, as it plugs in. */
import { COMPASS } from '../../../isa/cdc3150/compass.ts';
import { disassemble } from '../../../isa/cdc3150/disassemble.ts';
import { objectDeck } from '../../../isa/cdc3150/object-deck.ts';
import { CDC_BCD, externalCode } from '../../../isa/characters/bcd.ts';
import { CDC_026 } from '../../../isa/characters/keypunch.ts';
import { deckOf } from '../../../tapes/media.ts';
import { press } from '../../core/boot-way.ts';
import type { MachineType } from '../../core/machine-type.ts';
import { bootWays } from './booting.ts';
import { Cdc3150 } from './machine.ts';
import { PANEL } from './panel.ts';
import { PROVENANCE } from './provenance.ts';
import { REVISIONS } from './revisions.ts';

export const machineType: MachineType = {
  name: 'cdc3150',
  title: 'CDC 3150',
  year: 1965,
  options: {},
  revisions: REVISIONS,
  create: (_, revision) => new Cdc3150(revision),
  panel: PANEL,
  word: { bits: 24 },
  characters: CDC_BCD,
  tapeCodes: [CDC_BCD, externalCode(CDC_BCD)],
  keypunch: CDC_026,
  offLine: { cardLength: 80 },
  dialect: COMPASS,
  disassemble,
  bootMedium: (program, loader) => deckOf(objectDeck(program, loader)),
  boot: {
    kind: 'deck',
    device: 'reader',
    actions: press('master-clear', 'auto-load'),
    ways: bootWays,
  },
  provenance: PROVENANCE,
};
