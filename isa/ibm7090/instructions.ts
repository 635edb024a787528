/** The 7090's instructions. This one table drives the assembler, the disassembler, decoding and timing. */

/**
 * How the rest of the word is used.
 * - `storage`: address, tag; indexed, and indirect when bits 12 and 13 are on.
 * - `indexed`: address, tag; indexed but never indirect. Shifts and selects.
 * - `counted`: address, tag, and a count that ends at bit 17. Variable-length arithmetic and converts.
 * - `register`: address, tag; the tag names the index register worked on, and nothing is indexed.
 * - `decrement`: address, tag, decrement. The prefix alone is the operation (type A).
 * - `mask`: bits 18-35 are a mask for the sense indicators, written in octal.
 * - `plain`: no operand is needed.
 * - `sense`: the 0760 group, where the address picks the operation.
 */
export type Form = 'storage' | 'indexed' | 'counted' | 'register' | 'decrement' | 'mask' | 'plain' | 'sense';

export interface Instruction {
  readonly mnemonic: string;
  /** Bits S and 1-11, so 0o4500 is the manual's -0500 and 0o1000 is prefix 1. The word is `code * 2 ** 24`. */
  readonly code: number;
  readonly form: Form;
  /** The least it takes. Indirection, shifts, multiplies, divides and converts add to this. */
  readonly cycles: number;
  /** What the mnemonic puts in the address field. An operand, such as a light's or a tape's number, is added to it. */
  readonly address: number;
  /** How many values that operand has, counted from 1. Zero when the mnemonic takes none. */
  readonly units: number;
}

const MINUS = 0o4000;
const CHANNELS = [...'ABCDEFGH'];

/** A signed operation code as the manual writes it, with its least number of cycles. */
type Row = readonly [code: string, cycles: number];

function instruction(mnemonic: string, [signed, cycles]: Row, form: Form, address = 0, units = 0): Instruction {
  const code = Number.parseInt(signed.slice(1), 8) | (signed[0] === '-' ? MINUS : 0);
  return { mnemonic, code, form, cycles, address, units };
}

const group = (form: Form, rows: Record<string, Row>) =>
  Object.entries(rows).map(([mnemonic, row]) => instruction(mnemonic, row, form));

// biome-ignore format: a line to a family
const PROCESSOR = [
  ...group('storage', {
    CLA: ['+0500', 2], CLS: ['+0502', 2], CAL: ['-0500', 2], LDQ: ['+0560', 2],
    STO: ['+0601', 2], SLW: ['+0602', 2], STZ: ['+0600', 2], STQ: ['-0600', 2], SLQ: ['-0620', 2],
    STP: ['+0630', 2], STD: ['+0622', 2], STT: ['+0625', 2], STA: ['+0621', 2], STL: ['-0625', 2],
    ADD: ['+0400', 2], SUB: ['+0402', 2], ADM: ['+0401', 2], SBM: ['-0400', 2], ACL: ['+0361', 2],
    MPY: ['+0200', 2], MPR: ['-0200', 2], DVH: ['+0220', 3], DVP: ['+0221', 3],
    FAD: ['+0300', 6], FSB: ['+0302', 6], FAM: ['+0304', 6], FSM: ['+0306', 6],
    UFA: ['-0300', 5], UFS: ['-0302', 5], UAM: ['-0304', 5], USM: ['-0306', 5],
    FMP: ['+0260', 2], UFM: ['-0260', 2], FDH: ['+0240', 3], FDP: ['+0241', 3],
    ORA: ['-0501', 2], ANA: ['-0320', 3], ERA: ['+0322', 3], ORS: ['-0602', 2], ANS: ['+0320', 4],
    CAS: ['+0340', 3], LAS: ['-0340', 3], ZET: ['+0520', 2], NZT: ['-0520', 2],
    TRA: ['+0020', 1], TTR: ['+0021', 1], TZE: ['+0100', 2], TNZ: ['-0100', 2], TPL: ['+0120', 1], TMI: ['-0120', 1],
    TOV: ['+0140', 1], TNO: ['-0140', 1], TQP: ['+0162', 1], TQO: ['+0161', 1], TLQ: ['+0040', 2],
    HTR: ['+0000', 2], XEC: ['+0522', 1], ENB: ['+0564', 2], ESNT: ['-0021', 1],
    LDI: ['+0441', 2], STI: ['+0604', 2], OSI: ['+0442', 2], RIS: ['+0445', 2], IIS: ['+0440', 2],
    ONT: ['+0446', 4], OFT: ['+0444', 4], TIO: ['+0042', 2], TIF: ['+0046', 2],
  }),
  ...group('indexed', {
    ALS: ['+0767', 2], ARS: ['+0771', 2], LLS: ['+0763', 2], LRS: ['+0765', 2],
    LGL: ['-0763', 2], LGR: ['-0765', 2], RQL: ['-0773', 2],
    RDS: ['+0762', 2], WRS: ['+0766', 2], BSR: ['+0764', 2], BSF: ['-0764', 2],
    WEF: ['+0770', 2], REW: ['+0772', 2], RUN: ['-0772', 2], SDN: ['+0776', 2],
    PSE: ['+0760', 2], MSE: ['-0760', 2],
  }),
  ...group('counted', {
    VLM: ['+0204', 2], VDH: ['+0224', 2], VDP: ['+0225', 2],
    CVR: ['+0114', 2], CRQ: ['-0154', 2], CAQ: ['-0114', 2],
  }),
  ...group('register', {
    TSX: ['+0074', 2], AXT: ['+0774', 1], AXC: ['-0774', 1],
    LXA: ['+0534', 2], LXD: ['-0534', 2], LAC: ['+0535', 2], LDC: ['-0535', 2],
    PAX: ['+0734', 1], PDX: ['-0734', 1], PAC: ['+0737', 1], PDC: ['-0737', 1],
    SXA: ['+0634', 2], SXD: ['-0634', 2], PXA: ['+0754', 1], PXD: ['-0754', 1],
  }),
  ...group('decrement', {
    TXI: ['+1000', 2], TIX: ['+2000', 2], TXH: ['+3000', 2], STR: ['-1000', 2], TNX: ['-2000', 2], TXL: ['-3000', 2],
  }),
  ...group('mask', {
    SIR: ['+0055', 1], RIR: ['+0057', 1], IIR: ['+0051', 1], RNT: ['+0056', 3], RFT: ['+0054', 3],
    SIL: ['-0055', 1], RIL: ['-0057', 1], IIL: ['-0051', 1], LNT: ['-0056', 3], LFT: ['-0054', 3],
  }),
  ...group('plain', {
    NOP: ['+0761', 2], HPR: ['+0420', 2], XCA: ['+0131', 1], XCL: ['-0130', 1],
    OAI: ['+0043', 1], RIA: ['-0042', 1], IIA: ['+0041', 1], PAI: ['+0044', 1], PIA: ['-0046', 1],
  }),
];

const PLUS_SENSE: Row = ['+0760', 2];
const MINUS_SENSE: Row = ['-0760', 2];

const senses = (row: Row, addresses: Record<string, number>) =>
  Object.entries(addresses).map(([mnemonic, address]) => instruction(mnemonic, row, 'sense', address));

// biome-ignore format: a line to a family
const SENSE = [
  ...senses(PLUS_SENSE, {
    CLM: 0, LBT: 1, CHS: 2, SSP: 3, ENK: 4, IOT: 5, COM: 6, ETM: 7, RND: 0o10, FRN: 0o11, DCT: 0o12, RCT: 0o14,
    SLF: 0o140,
  }),
  ...senses(MINUS_SENSE, { PBT: 1, EFTM: 2, SSM: 3, LFTM: 4, ESTM: 5, ECTM: 6, LTM: 7, LSNM: 0o10 }),
  instruction('SLN', PLUS_SENSE, 'sense', 0o140, 4),
  instruction('SLT', MINUS_SENSE, 'sense', 0o140, 4),
  instruction('SWT', PLUS_SENSE, 'sense', 0o160, 6),
];

/** The instructions that name a channel, counted from 0, by its letter: TCOA, RCHB, and shorthands such as RTBA. */
function channelInstructions(letter: string, channel: number): Instruction[] {
  const coded = (name: string, sign: string, code: number, cycles: number) =>
    instruction(name + letter, [sign + code.toString(8), cycles], 'storage');
  const pairSign = channel % 2 === 0 ? '+' : '-';
  const pair = channel >> 1;
  const addressed = (name: string, row: Row, form: Form, unit: number, units = 0) =>
    instruction(name + letter, row, form, (channel + 1) * 0o1000 + unit, units);
  const select = (name: string, code: string, unit: number, units = 0) =>
    addressed(name, [code, 2], 'indexed', unit, units);
  return [
    coded('TCO', '+', 0o60 + channel, 2),
    coded('TCN', '-', 0o60 + channel, 2),
    coded('TRC', pairSign, [0o22, 0o24, 0o26, 0o27][pair], 2),
    coded('TEF', pairSign, 0o30 + pair, 2),
    coded('RCH', pairSign, 0o540 + pair, 3),
    coded('LCH', pairSign, 0o544 + pair, 3),
    coded('SCH', pairSign, 0o640 + pair, 2),
    addressed('BTT', PLUS_SENSE, 'sense', 0),
    addressed('ETT', MINUS_SENSE, 'sense', 0),
    addressed('SPU', PLUS_SENSE, 'sense', 0o340, 2),
    addressed('RDC', PLUS_SENSE, 'sense', 0o352),
    addressed('SPT', PLUS_SENSE, 'sense', 0o360),
    addressed('SPR', PLUS_SENSE, 'sense', 0o360, 10),
    select('RTD', '+0762', 0o200, 10),
    select('RTB', '+0762', 0o220, 10),
    select('WTD', '+0766', 0o200, 10),
    select('WTB', '+0766', 0o220, 10),
    select('BSR', '+0764', 0o200, 10),
    select('BSF', '-0764', 0o200, 10),
    select('WEF', '+0770', 0o200, 10),
    select('REW', '+0772', 0o200, 10),
    select('RUN', '-0772', 0o200, 10),
    select('SDL', '+0776', 0o200, 10),
    select('SDH', '+0776', 0o220, 10),
    select('RCD', '+0762', 0o321),
    select('WPU', '+0766', 0o341),
    select('RPR', '+0762', 0o361),
    select('WPR', '+0766', 0o361),
    select('WPB', '+0766', 0o362),
  ];
}

/** A general form, such as RDS or PSE, comes before the mnemonics that fix its address. */
export const INSTRUCTIONS: readonly Instruction[] = [...PROCESSOR, ...SENSE, ...CHANNELS.flatMap(channelInstructions)];

/**
 * A data channel's commands, by prefix. The decrement is the word count. Bit 18 makes the address indirect, and bit 19
 * (written as a final N: IOCDN) reads without storing.
 */
export const CHANNEL_COMMANDS = { IOCD: 0, TCH: 1, IORP: 2, IORT: 3, IOCP: 4, IOCT: 5, IOSP: 6, IOST: 7 } as const;

function codesOf({ form, mnemonic }: Instruction): number {
  if (form === 'decrement') return 0o1000;
  // A convert's count takes bits 10 and 11 of the operation code.
  return form === 'counted' && mnemonic[0] === 'C' ? 4 : 1;
}

const BY_CODE = new Array<Instruction | undefined>(0o10000).fill(undefined);
for (const each of INSTRUCTIONS) {
  if (!BY_CODE[each.code]) BY_CODE.fill(each, each.code, each.code + codesOf(each));
}

/** The instruction whose bits S and 1-11 these are, in its general form. */
export function instructionOf(code: number): Instruction | undefined {
  return BY_CODE[code];
}
