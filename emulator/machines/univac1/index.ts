/** The UNIVAC I, as it plugs in. */

import { BLOCKING, CONVERTER_PUNCH, XS3 } from '../../../isa/univac1/characters.ts';
import { C10 } from '../../../isa/univac1/dialect.ts';
import { disassemble } from '../../../isa/univac1/orders.ts';
import { programBlocks } from '../../../isa/univac1/program-tape.ts';
import { BLOCKETTE_CHARACTERS } from '../../../isa/univac1/word.ts';
import { tapeOf } from '../../../tapes/media.ts';
import { withParity } from '../../../tapes/parity.ts';
import { press } from '../../core/boot-way.ts';
import type { MachineType } from '../../core/machine-type.ts';
import { bootWays } from './booting.ts';
import { Univac1 } from './machine.ts';
import { PANEL } from './panel.ts';
import { PROVENANCE } from './provenance.ts';
import { REVISIONS } from './revisions.ts';

export const machineType: MachineType = {
  name: 'univac1',
  title: 'UNIVAC I',
  year: 1951,
  options: {},
  revisions: REVISIONS,
  create: (_, revision) => new Univac1(revision),
  panel: PANEL,
  word: { bits: C10.wordBits, graphics: XS3.graphics },
  characters: XS3,
  tapeCodes: [XS3],
  keypunch: CONVERTER_PUNCH,
  offLine: { cardLength: BLOCKETTE_CHARACTERS, blocking: BLOCKING },
  dialect: C10,
  disassemble,
  bootMedium: (program, loader) =>
    tapeOf(programBlocks(program, loader).map((block) => ({ frames: withParity(block, 'odd') }))),
  boot: {
    kind: 'tape',
    device: 'servo1',
    actions: press('clear', 'initial-read', 'start'),
    ways: bootWays,
  },
  provenance: PROVENANCE,
};
