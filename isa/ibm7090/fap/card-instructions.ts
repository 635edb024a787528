/** A card that makes one instruction, and the names that OPSYN and TAPENO give to instructions. */
import type { Card } from './card.ts';
import {
  ADDRESSES,
  decrementSize,
  mayBeIndirect,
  OPERATIONS,
  type Operation,
  withoutFlag,
  wordOf,
} from './operations.ts';

export interface Operands {
  /** In 15 bits. */
  value(expression: string): number;
  /** In 18 bits. */
  mask(expression: string): number;
  /** The address of the literal, given what follows its equals sign. */
  literal(text: string): number;
  fail(message: string): void;
  /** Told once, at the first card of its kind. */
  note(message: string, kind?: string): void;
}

const TAPE = 0o200;
const BINARY = 0o20;
/** With no channel's letter, these still mean a tape. */
const TAPE_ORDERS = ['BSR', 'BSF', 'WEF', 'REW', 'RUN', 'SDN'];

export class CardInstructions {
  private readonly synonyms = new Map<string, string>();
  /** A letter, and the address of the tape that it stands for. */
  private readonly tapes = new Map<string, number>();

  constructor(private readonly operands: Operands) {}

  /** The built-in operation that a name now stands for. */
  meaningOf(written: string): string {
    const { mnemonic, isIndirect } = withoutFlag(written);
    return (this.synonyms.get(mnemonic) ?? mnemonic) + (isIndirect ? '*' : '');
  }

  addSynonym(name: string, of: string): void {
    this.synonyms.set(name, this.meaningOf(of));
  }

  /** X TAPENO A3B makes RTBX mean RTBA 3. Gives the tape's address. */
  addTape({ label, operand }: Card): number {
    const [, channel, unit, mode] = /^([A-H])(10|[1-9])([BHL]?)$/.exec(operand) ?? [];
    if (label.length !== 1 || channel === undefined) {
      this.operands.fail('TAPENO needs a label of one letter, and a tape such as A3 or B10B');
      return 0;
    }
    const address = (' ABCDEFGH'.indexOf(channel) << 9) | TAPE | (/[BH]/.test(mode) ? BINARY : 0) | Number(unit);
    this.tapes.set(label, address);
    return address;
  }

  private find(mnemonic: string): Operation | undefined {
    const known = OPERATIONS.get(mnemonic || 'PZE');
    if (known) return TAPE_ORDERS.includes(mnemonic) ? { ...known, word: known.word | BigInt(TAPE) } : known;
    const tape = this.tapes.get(mnemonic.slice(3));
    if (tape === undefined) return undefined;
    const onChannel = OPERATIONS.get(mnemonic.slice(0, 3) + ' ABCDEFGH'[tape >> 9]);
    return onChannel?.form === 'indexed' ? { ...onChannel, word: onChannel.word | BigInt(tape) } : onChannel;
  }

  /** Undefined if the operation is no instruction. */
  assemble(written: string, operand: string): bigint | undefined {
    const { operands } = this;
    const { mnemonic, isIndirect } = withoutFlag(written);
    const operation = this.find(mnemonic);
    if (!operation) return undefined;
    const [hollerith = ''] = /^=H.{6}/.exec(operand) ?? [];
    const [first, tag = '', decrement = '', ...more] = operand.slice(hollerith.length).split(',');
    const isMask = operation.form === 'mask';
    if (operation.isForeign)
      operands.note(`${mnemonic} is for another machine, or for a feature that our 7090 lacks`, 'foreign');
    if (hollerith && first) operands.fail('a literal =H has six characters, and then a blank or a comma');
    if (more.some(Boolean)) operands.note('subfields after the third were passed over, as FAP passes them over');
    if (isIndirect && !mayBeIndirect(operation))
      operands.note(`${mnemonic} cannot be indirect; its flag was set as FAP sets it`, 'indirect');
    if (isMask && tag)
      operands.note(
        "a mask with a comma was read as a decimal address and a tag, as in IBM's diagnostics; FAP flags it",
      );
    const address = hollerith + first;
    const isLiteral = address.startsWith('=') && !isMask;
    const size = decrementSize(operation);
    const fields = [
      isMask && !tag
        ? operands.mask(address)
        : isLiteral
          ? operands.literal(address.slice(1))
          : operands.value(address),
      operands.value(tag) % 8,
      operands.value(decrement) % (size === 256 ? size : ADDRESSES),
    ];
    if (fields[2] >= size) operands.note('a decrement runs into the operation code, and alters it as it does in FAP');
    return wordOf(operation, fields, isIndirect);
  }
}
