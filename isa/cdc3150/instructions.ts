/** The 3100's instructions: the one table behind the assembler, the disassembler and the processor's times. */

/** Bit 17: indirect, indexed or interrupting, by the form. */
export const FLAG = 1 << 17;

/** The operands that each form takes, and the bits of the first word that they fill. */
export const FORMS = {
  /** m,b, and the modifier I. */
  storage: 0o777777,
  /** y,b */
  indexed: 0o377777,
  /** m or y */
  address: 0o77777,
  /** r, and the one index register that the instruction can use. */
  character: 0o777777,
  /** r */
  characterValue: 0o377777,
  /** b */
  index: 0o300000,
  /** v */
  register: 0o77,
  /** v,b */
  registerIndex: 0o300077,
  /** x,ch */
  channelCode: 0o77777,
  /** ch */
  channel: 0o70000,
  /** x */
  mask: 0o7777,
  none: 0,
  /** Two words: c,r,s */
  search: 0o777777,
  /** Two words: l,r,s */
  move: 0o777777,
  /** Two words: ch,m,n */
  words: 0o77777,
  /** Two words: ch,r,s */
  characters: 0o377777,
  /** Two words: ch */
  single: 0,
} as const;

export type Form = keyof typeof FORMS;

export interface Instruction {
  /** With any modifier that is part of the operation: AZJ,EQ. */
  readonly mnemonic: string;
  readonly code: number;
  readonly form: Form;
  /** In tenths of a microsecond, before any part that depends on the operands. */
  readonly time: number;
}

/** Each entry is a mnemonic and the leading octal digits of its word. */
function group(form: Form, time: number, entries: string): Instruction[] {
  return entries.split(/\s+/).map((entry) => {
    const [mnemonic, digits] = entry.split('=');
    return { mnemonic, code: Number.parseInt(digits.padEnd(8, '0'), 8), form, time };
  });
}

/** Where one word has two readings, the narrower stands first. */
export const INSTRUCTIONS: readonly Instruction[] = [
  ...group('none', 18, 'NOP=140 AQA=5304'),
  ...group('address', 18, 'HLT=000 SJ1=001 SJ2=002 SJ3=003 SJ4=004 SJ5=005 SJ6=006'),
  ...group('address', 35, 'RTJ=007'),
  ...group('storage', 18, 'UJP=01'),
  ...group('indexed', 26, 'IJI=020 IJD=024 ISE=040 ISG=050'),
  ...group('address', 26, 'AZJ,EQ=030 AZJ,NE=031 AZJ,GE=032 AZJ,LT=033 AQJ,EQ=034 AQJ,NE=035 AQJ,GE=036 AQJ,LT=037'),
  ...group('address', 26, 'ASE,S=044 QSE,S=045 ASE=046 QSE=047 ASG,S=054 QSG,S=055 ASG=056 QSG=057'),
  ...group('storage', 59, 'MEQ=06 MTH=07'),
  ...group('address', 52, 'SSH=100'),
  ...group('indexed', 26, 'ISI=100 ISD=104 SCAQ=134'),
  ...group('characterValue', 18, 'ECHA=110 ECHA,S=114'),
  ...group('indexed', 18, 'SHA=120 SHQ=124 SHAQ=130 ENI=140 INI=150 XOI=160 ANI=170'),
  ...group('address', 18, 'ENA,S=144 ENQ,S=145 ENA=146 ENQ=147 INA,S=154 INQ,S=155 INA=156 INQ=157'),
  ...group('address', 18, 'XOA,S=164 XOQ,S=165 XOA=166 XOQ=167 ANA,S=174 ANQ,S=175 ANA=176 ANQ=177'),
  ...group('storage', 35, 'LDA=20 LDQ=21 LCA=24 LDL=27 ADA=30 SBA=31 SSA=35 SCA=36 LPA=37'),
  ...group('storage', 35, 'STA=40 STQ=41 SWA=44 SCHA=46 STI=47 CPR=52 LDI=54'),
  ...group('character', 35, 'LACH=22 LQCH=23 SACH=42 SQCH=43'),
  ...group('storage', 52, 'LDAQ=25 LCAQ=26 ADAQ=32 SBAQ=33 RAD=34 STAQ=45'),
  ...group('storage', 127, 'MUA=50'),
  ...group('storage', 145, 'DVA=51'),
  ...group('index', 18, 'TIA=530 TAI=534 AIA=5304 IAI=5344'),
  ...group('register', 35, 'TMQ=5301 TQM=5341 TMA=5302 TAM=5342'),
  ...group('registerIndex', 35, 'TMI=5303 TIM=5343'),

  // The optional arithmetic, which traps.
  ...group('none', 53, 'ELQ=551 EUA=552 EAQ=553 QEL=555 AEU=556 AQE=557'),
  ...group('storage', 53, 'MUAQ=56 DVAQ=57 FAD=60 FSB=61 FMU=62 FDV=63'),
  ...group('character', 53, 'LDE=64 STE=65 ADE=66 SBE=67'),
  ...group('indexed', 53, 'SFE=700'),
  ...group('address', 53, 'EZJ,EQ=704 EZJ,LT=705 EOJ=706 SET=707'),

  ...group('search', 70, 'SRCE=71 SRCN=71'),
  ...group('move', 70, 'MOVE=72'),
  ...group('single', 70, 'INAC=734 INAW=744 OTAC=754 OTAW=764'),
  ...group('characters', 70, 'INPC=73 OUTC=75'),
  ...group('words', 70, 'INPW=74 OUTW=76'),
  ...group('channel', 22, 'COPY=772 CINS=773'),
  ...group('channelCode', 22, 'CON=770 SEL=771 EXS=772 INS=773 INTS=774'),
  ...group('mask', 22, 'INCL=7750 IOCL=7751 SSIM=7752 SCIM=7753 PAUS=7760'),
  ...group('none', 22, 'IAPR=7757 SLS=7770 SFPF=7771 SBCD=7772 DINT=7773 EINT=7774 CTI=7775 CTO=7776 UCS=7777'),
];

/** The index register that each character instruction can use. */
export const CHARACTER_INDEX: Readonly<Record<string, number>> = {
  LACH: 1,
  SQCH: 1,
  LDE: 1,
  LQCH: 2,
  SACH: 2,
  STE: 2,
  ADE: 3,
  SBE: 3,
};

/** The modifiers of a transfer, as bits of its second word. */
export const TRANSFER_BITS: Readonly<Record<string, number>> = { INT: 1 << 17, N: 1 << 18, H: 1 << 18, B: 1 << 19 };

export function instructionOf(word: number): Instruction | undefined {
  return INSTRUCTIONS.find(({ code, form }) => (word & ~FORMS[form]) === code);
}
