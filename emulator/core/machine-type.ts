/**
 * All that a computer brings when it plugs in, besides loader.asm and example.asm in programs/machines/<name>/.
 * Server, debugger, journal and devices know machines only by this.
 */
import type { Dialect, Disassembly, Program } from '../../isa/assembler/dialect.ts';
import type { Keypunch } from '../../isa/characters/keypunch.ts';
import type { SixBitCode } from '../../isa/characters/six-bit-code.ts';
import type { WordNotation } from '../../isa/notation.ts';
import type { Medium, MediumKind } from '../../tapes/media.ts';
import type { OffLineEquipment } from '../../tapes/off-line/equipment.ts';
import type { Action } from './actions.ts';
import type { BootWay } from './boot-way.ts';
import type { Machine } from './machine.ts';
import type { Panel } from './panel.ts';
import type { Provenance } from './provenance.ts';
import type { Revisions } from './revisions.ts';

/** A choice for each of a machine's options, such as { model: '160g' }. */
export type MachineOptions = Readonly<Record<string, string>>;

export interface MachineType {
  readonly name: string;
  readonly title: string;
  /** The title of the model that some options make it, if it has another. */
  modelTitle?(options: MachineOptions): string | undefined;
  readonly year: number;
  /** Each option's choices; the first is the default. */
  readonly options: Readonly<Record<string, readonly string[]>>;
  readonly revisions: Revisions;
  /** Is given a valid choice for every option, and a revision that exists. */
  create(options: MachineOptions, revision: number): Machine;
  readonly panel: Panel;

  /** How a word of storage is shown, and the characters it holds. */
  readonly word: WordNotation;
  readonly characters: SixBitCode;
  /** The code of its odd-parity tapes, then that of its even-parity tapes if it differs. */
  readonly tapeCodes: readonly SixBitCode[];
  readonly keypunch: Keypunch;
  /** How its cards and printed lines stand on tape. */
  readonly offLine: Pick<OffLineEquipment, 'cardLength' | 'recordMark' | 'blocking'>;

  readonly dialect: Dialect;
  disassemble(peek: (address: number) => bigint, address: number): Disassembly;
  /** A program, behind the assembled loader, as a medium that the machine's own load key can read: of the kind wanted, if it can load that. */
  bootMedium(program: Program, loader: Program, wanted?: MediumKind): Medium;
  /** The usual kind of boot medium, the device that it is mounted on, and the actions that then load and start it. */
  readonly boot: {
    readonly kind: MediumKind;
    readonly device: string;
    readonly actions: readonly Action[];
    /** One for each device that it can be loaded from. The first for a kind of medium is the usual one. */
    ways(): readonly BootWay[];
  };

  readonly provenance: Provenance;
}

export const modelOf = (type: MachineType, options: MachineOptions) => type.modelTitle?.(options) ?? type.title;

export const equipmentOf = ({ keypunch, tapeCodes, offLine }: MachineType): OffLineEquipment => ({
  keypunch,
  code: tapeCodes[tapeCodes.length - 1],
  parity: offLine.blocking ? 'odd' : 'even',
  ...offLine,
});
