/** The mnemonics that make one word, and how its fields are put into it. */
import { CHANNEL_COMMANDS, type Form, INSTRUCTIONS } from '../instructions.ts';

export const ADDRESSES = 0o100000;

export interface Operation {
  /** With every field empty. */
  readonly word: bigint;
  /** A `command` is a channel's, or a bare prefix. */
  readonly form: Form | 'command';
  /** Its address is part of the operation, and it needs no other. */
  readonly isWhole?: boolean;
  /** Our 7090 lacks it. */
  readonly isForeign?: boolean;
}

type Entry = readonly [mnemonic: string, operation: Operation];

const CHANNELS = [...'ABCDEFGH'];
const NO_TRANSMISSION = 0o200000n;

/** `code` is bits S and 1-11, so 0o4754 is the manual's -0754. */
const entry = (mnemonic: string, form: Form, code: number, address = 0, isWhole = false): Entry => [
  mnemonic,
  { word: (BigInt(code) << 24n) | BigInt(address), form, isWhole },
];

const coded = (form: Form, codes: Record<string, number>) =>
  Object.entries(codes).map(([mnemonic, code]) => entry(mnemonic, form, code));

const addressed = (code: number, addresses: Record<string, number>) =>
  Object.entries(addresses).map(([mnemonic, address]) => entry(mnemonic, 'indexed', code, address));

const onEachChannel = (name: string, code: number, unit: number) =>
  CHANNELS.map((letter, channel) => entry(name + letter, 'indexed', code, (channel + 1) * 0o1000 + unit));

const foreign = ([mnemonic, operation]: Entry): Entry => [mnemonic, { ...operation, isForeign: true }];

const prefixed = (mnemonic: string, prefix: number, flags = 0n): Entry => [
  mnemonic,
  { word: (BigInt(prefix) << 33n) | flags, form: 'command' },
];

const PREFIXES = [
  'PZE ... ***',
  'PON ONE',
  'PTW TWO',
  'PTH THREE BRN',
  'MZE FOR FOUR',
  'MON FVE FIVE',
  'MTW SIX',
  'MTH SVN SEVEN BRA',
].flatMap((names, prefix) => names.split(' ').map((name) => prefixed(name, prefix)));

const COMMANDS = Object.entries(CHANNEL_COMMANDS).flatMap(([name, prefix]) => [
  prefixed(name, prefix),
  ...(name.startsWith('IO') ? [prefixed(`${name}N`, prefix, NO_TRANSMISSION)] : []),
]);

/** FAP's other names for what the 7090 has. */
const EXTENDED = [
  ...coded('register', { ZAC: 0o4754, ZSA: 0o634, ZSD: 0o4634 }),
  entry('XIT', 'storage', 0o21),
  ...onEachChannel('WPD', 0o766, 0o361),
];

/** FAP also assembles for the 704, the 709's drum and special features, and the 7094. */
// biome-ignore format: a line to a family
const OTHER_MACHINES = [
  ...coded('storage', {
    CPY: 0o700, CAD: 0o4700, LDA: 0o460,
    ELD: 0o670, EAD: 0o671, EDP: 0o672, EMP: 0o673, ESB: 0o4671, EUA: 0o4672, EST: 0o4673,
    SSLA: 0o660, SSLB: 0o4660, SSLC: 0o661, SSLD: 0o4661, SSLE: 0o662, SSLF: 0o4662,
    PSLA: 0o664, PSLB: 0o4664, PSLC: 0o665, PSLD: 0o4665, PSLE: 0o666, PSLF: 0o4666,
    RSCA: 0o540, STCA: 0o544, SCDA: 0o644,
    DLD: 0o443, DST: 0o4603, DFAD: 0o301, DFSB: 0o303, DFAM: 0o305, DFSM: 0o307, DFMP: 0o261, DFDH: 0o4240,
    DUFA: 0o4301, DUFS: 0o4303, DUAM: 0o4305, DUSM: 0o4307, DUFM: 0o4261, DFDP: 0o4241,
  }),
  ...coded('register', { PCA: 0o756, PCD: 0o4756, SCA: 0o636, SCD: 0o4636 }),
  ...addressed(0o762, { RTD: 0o200, RTB: 0o220, RDR: 0o300, RCD: 0o321, RPR: 0o361 }),
  ...addressed(0o766, { WTV: 0o30, WTD: 0o200, WTB: 0o220, WDR: 0o300, WTS: 0o320, IOD: 0o333, WPU: 0o341, WPR: 0o361 }),
  ...addressed(0o764, { BST: 0o200 }),
  ...addressed(0o760, { BTT: 0, LMTM: 0o16, CFF: 0o30, SPU: 0o340, SPT: 0o360, SPR: 0o360 }),
  ...addressed(0o4760, { ETT: 0o11, RTT: 0o12, EMTM: 0o16 }),
];

/** Names that FAP lacks, and that the assembler of IBM's diagnostics, 9DAP, has. */
export const OF_THE_DIAGNOSTICS: ReadonlyMap<string, Operation> = new Map([
  ...onEachChannel('BRB', 0o764, 0o220),
  ...onEachChannel('BRD', 0o764, 0o200),
  ...onEachChannel('WFB', 0o770, 0o220),
  ...onEachChannel('WFD', 0o770, 0o200),
  ...onEachChannel('DRS', 0o775, 0o200).map(foreign),
  ...onEachChannel('TRS', 0o4775, 0o200).map(foreign),
  foreign(entry('RDDB', 'indexed', 0o762, 0o2240)),
  foreign(entry('WDDB', 'indexed', 0o766, 0o2240)),
]);

export const OPERATIONS: ReadonlyMap<string, Operation> = new Map([
  ...INSTRUCTIONS.map(({ mnemonic, form, code, address, units }) =>
    entry(mnemonic, form, code, address, form === 'sense' && units === 0),
  ),
  ...PREFIXES,
  ...COMMANDS,
  ...EXTENDED,
  ...OTHER_MACHINES.map(foreign),
  ...OF_THE_DIAGNOSTICS,
]);

/** A `*` after a mnemonic asks for an indirect address. */
export function withoutFlag(written: string): { mnemonic: string; isIndirect: boolean } {
  const isIndirect = /[^*]\*$/.test(written);
  return { mnemonic: isIndirect ? written.slice(0, -1) : written, isIndirect };
}

export const mayBeIndirect = ({ form }: Operation) => form === 'storage' || form === 'command';

/** How many values the third subfield has room for. */
export function decrementSize({ form, word }: Operation): number {
  if (form === 'decrement' || form === 'command') return ADDRESSES;
  const isConvert = form === 'counted' && ((word >> 24n) & 0o700n) === 0o100n;
  return isConvert ? 256 : 64;
}

/** The fields are ORed in, not added. A mask is given as the address. */
export function wordOf(
  { word, form }: Operation,
  [address, tag = 0, decrement = 0]: readonly number[],
  isIndirect: boolean,
): bigint {
  const flag = form === 'decrement' || form === 'command' ? 0o400000n : 0o60000000n;
  return word | (BigInt(decrement) << 18n) | (BigInt(tag) << 15n) | BigInt(address) | (isIndirect ? flag : 0n);
}
