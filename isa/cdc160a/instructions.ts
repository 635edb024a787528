/** Every 160-A instruction, once. Timing, the assembler and the disassembler are all driven from this table. */

/** What the low bits of the first word hold. `block` is a forward address; `switches` are jump, then stop. */
export type Field = 'none' | 'digit' | 'number' | 'pointer' | 'forward' | 'backward' | 'stops' | 'jumps' | 'switches';

export interface Instruction {
  readonly mnemonic: string;
  readonly code: number;
  readonly field: Field;
  /** 2 if a second word follows. */
  readonly words: number;
  /** Storage cycles, before any that a jump taken or a transfer adds. */
  readonly cycles: number;
  /** The lowest and highest that the field can hold. */
  readonly lowest: number;
  readonly highest: number;
}

const RANGES: Readonly<Record<Field, readonly [number, number]>> = {
  none: [0, 0],
  digit: [0, 7],
  number: [0, 0o77],
  pointer: [1, 0o77],
  forward: [1, 0o77],
  backward: [1, 0o77],
  stops: [1, 7],
  jumps: [1, 7],
  switches: [0o11, 0o76],
};

function row(mnemonic: string, code: number, field: Field = 'none', cycles = 1, words = 1): Instruction {
  const [lowest, highest] = RANGES[field];
  return { mnemonic, code, field, words, cycles, lowest, highest };
}

/** The seven ways in which an operation can reach storage. One that writes takes a cycle more. */
function storageModes(stem: string, index: number): Instruction[] {
  const code = 0o1000 + index * 0o400;
  const cycles = code >= 0o4000 ? 3 : 2;
  return [
    row(`${stem}D`, code, 'number', cycles),
    row(`${stem}M`, code + 0o100, 'none', cycles + 1, 2),
    row(`${stem}I`, code + 0o100, 'pointer', cycles + 1),
    row(`${stem}C`, code + 0o200, 'none', cycles, 2),
    row(`${stem}F`, code + 0o200, 'forward', cycles),
    row(`${stem}S`, code + 0o300, 'none', cycles),
    row(`${stem}B`, code + 0o300, 'backward', cycles),
  ];
}

const STEMS = ['LP', 'SC', 'LD', 'LC', 'AD', 'SB', 'ST', 'SR', 'RA', 'AO'];
const TESTS = ['ZJ', 'NZ', 'PJ', 'NJ'];
export const BANK_SETTERS = ['SRJ', 'SIC', 'IRJ', 'SDC', 'DRJ', 'SID', 'ACJ'];

/** Where two rows fit a word, the first is its meaning. */
export const INSTRUCTIONS: readonly Instruction[] = [
  row('ERR', 0o0000),
  { ...row('NOP', 0o0000, 'digit'), lowest: 1 },
  ...BANK_SETTERS.map((mnemonic, index) => row(mnemonic, (index + 1) * 0o10, 'digit')),
  row('BLS', 0o0100, 'none', 1, 2),
  row('PTA', 0o0101),
  row('LS1', 0o0102),
  row('LS2', 0o0103),
  row('CBC', 0o0104),
  row('ATE', 0o0105, 'none', 1, 2),
  row('ATX', 0o0106, 'none', 1, 2),
  row('ETA', 0o0107),
  row('LS3', 0o0110),
  row('LS6', 0o0111),
  row('MUT', 0o0112),
  row('MUH', 0o0113),
  row('RS1', 0o0114),
  row('RS2', 0o0115),
  row('CIL', 0o0120),
  row('CTA', 0o0130),
  row('SBU', 0o0140, 'digit'),
  row('STP', 0o0150, 'digit', 3),
  row('STE', 0o0160, 'digit', 3),
  ...STEMS.slice(0, 6).map((stem, index) => row(`${stem}N`, 0o0200 + index * 0o100, 'number')),
  ...STEMS.flatMap(storageModes),
  ...TESTS.flatMap((test, index) => [
    { ...row(`${test}F`, 0o6000 + index * 0o100, 'forward'), lowest: 0 },
    { ...row(`${test}B`, 0o6400 + index * 0o100, 'backward'), lowest: 0 },
  ]),
  row('JPI', 0o7000, 'number', 2),
  row('JPR', 0o7100, 'none', 3, 2),
  row('JFI', 0o7100, 'forward', 2),
  row('IBI', 0o7200, 'none', 1, 2),
  row('INP', 0o7200, 'forward', 2, 2),
  row('IBO', 0o7300, 'none', 1, 2),
  row('OUT', 0o7300, 'forward', 2, 2),
  row('OTN', 0o7400, 'number'),
  row('EXC', 0o7500, 'none', 2, 2),
  row('EXF', 0o7500, 'forward', 2),
  row('INA', 0o7600, 'none', 2),
  row('OTA', 0o7677),
  { ...row('HWI', 0o7600, 'pointer', 4), highest: 0o76 },
  row('HLT', 0o7700),
  row('HLT', 0o7777),
  row('SLS', 0o7700, 'stops'),
  row('SLJ', 0o7700, 'jumps', 1, 2),
  row('SJS', 0o7700, 'switches', 1, 2),
];

/** The jump switches' mask stands in the third octal digit. */
export const fieldScale = ({ field }: Instruction) => (field === 'jumps' ? 0o10 : 1);

/** The instruction that each of the 4,096 words is, if it is one. */
export const DECODED: readonly (Instruction | undefined)[] = INSTRUCTIONS.reduce((decoded, instruction) => {
  for (let value = instruction.lowest; value <= instruction.highest; value++) {
    decoded[instruction.code + value * fieldScale(instruction)] ??= instruction;
  }
  return decoded;
}, new Array<Instruction | undefined>(0o10000).fill(undefined));
