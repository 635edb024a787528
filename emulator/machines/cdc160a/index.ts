/** The CDC 160-A, as it plugs in. */
import { EXTERNAL_BCD } from '../../../isa/cdc160a/characters.ts';
import { OSAS } from '../../../isa/cdc160a/dialect.ts';
import { disassemble } from '../../../isa/cdc160a/disassemble.ts';
import { objectDeck } from '../../../isa/cdc160a/object-deck.ts';
import { BANK_WORDS } from '../../../isa/cdc160a/word.ts';
import { CDC_BCD } from '../../../isa/characters/bcd.ts';
import { CDC_026 } from '../../../isa/characters/keypunch.ts';
import { deckOf } from '../../../tapes/media.ts';
import { press } from '../../core/boot-way.ts';
import type { MachineType } from '../../core/machine-type.ts';
import type { Nanoseconds } from '../../core/time.ts';
import { bootWays } from './booting.ts';
import { Cdc160a } from './machine.ts';
import { PANEL } from './panel.ts';
import { PROVENANCE } from './provenance.ts';
import { REVISIONS } from './revisions.ts';
import { translator } from './translator/index.ts';

const CYCLE_TIMES: Readonly<Record<string, Nanoseconds>> = { '160a': 6400, '160g': 1350 };

export const machineType: MachineType = {
  name: 'cdc160a',
  title: 'CDC 160-A',
  modelTitle: ({ model }) => (model === '160g' ? 'CDC 160G' : undefined),
  year: 1961,
  options: { model: ['160a', '160g'], banks: ['4', '8'] },
  revisions: REVISIONS,
  create: ({ model, banks }, revision) =>
    new Cdc160a(CYCLE_TIMES[model], translator(Number(banks) * BANK_WORDS), revision),
  panel: PANEL,
  word: { bits: 12 },
  characters: CDC_BCD,
  tapeCodes: [CDC_BCD, EXTERNAL_BCD],
  keypunch: CDC_026,
  offLine: { cardLength: 80 },
  dialect: OSAS,
  disassemble,
  bootMedium: (program, loader) => deckOf(objectDeck(program, loader)),
  boot: {
    kind: 'deck',
    device: 'reader',
    actions: press('master-clear', 'clear-banks', 'load', 'start'),
    ways: bootWays,
  },
  provenance: PROVENANCE,
};
