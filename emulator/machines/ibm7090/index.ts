/** The IBM 7090, as it plugs in. */
import { externalCode, IBM_BCD } from '../../../isa/characters/bcd.ts';
import { IBM_026 } from '../../../isa/characters/keypunch.ts';
import { disassemble } from '../../../isa/ibm7090/disassemble.ts';
import { FAP } from '../../../isa/ibm7090/fap.ts';
import { charactersOfHalves, columnsOfImage } from '../../../isa/ibm7090/row-binary.ts';
import { selfLoadingRecords } from '../../../isa/ibm7090/self-loading.ts';
import { deckOf, TAPE_MARK, tapeOf } from '../../../tapes/media.ts';
import { withParity } from '../../../tapes/parity.ts';
import { press } from '../../core/boot-way.ts';
import type { MachineType } from '../../core/machine-type.ts';
import { bootWays } from './booting.ts';
import { Ibm7090 } from './machine.ts';
import { PANEL } from './panel.ts';
import { PROVENANCE } from './provenance.ts';
import { REVISIONS } from './revisions.ts';

export const machineType: MachineType = {
  name: 'ibm7090',
  title: 'IBM 7090',
  year: 1959,
  options: {},
  revisions: REVISIONS,
  create: (_, revision) => new Ibm7090(revision),
  panel: PANEL,
  word: { bits: 36 },
  characters: IBM_BCD,
  tapeCodes: [IBM_BCD, externalCode(IBM_BCD)],
  keypunch: IBM_026,
  offLine: { cardLength: 84, recordMark: '|' },
  dialect: FAP,
  disassemble,
  bootMedium(program, loader, wanted) {
    if (wanted !== 'tape') return deckOf(selfLoadingRecords(program, loader, 'deck').map(columnsOfImage));
    const records = selfLoadingRecords(program, loader, 'tape').map(charactersOfHalves);
    return tapeOf([...records.map((codes) => ({ frames: withParity(codes, 'odd') })), TAPE_MARK]);
  },
  boot: { kind: 'deck', device: 'reader', actions: press('clear', 'load-cards'), ways: bootWays },
  provenance: PROVENANCE,
};
