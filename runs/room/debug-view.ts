/** What the debugger shows: the code round P, a stretch of storage, and the traps that are set. */

import type { Debugger } from '../../emulator/operator/debugger.ts';
import type { Session } from '../../emulator/operator/session.ts';
import { formatWord, wordAsCharacters } from '../../isa/notation.ts';
import { addressOf, located, workingStorage } from './addresses.ts';
import type { DebugView } from './protocol.ts';

const LINES_BEFORE = 8;
const LINES = 24;
const USUAL_WORDS = 12;

/** The source where P lies within the program that was last mounted, and otherwise a disassembly. */
function codeRound(session: Session, traps: Debugger): Pick<DebugView, 'file' | 'code'> {
  const { type, machine, program } = session;
  const here = machine.instructionAddress;
  const line = (text: string, address?: number) => ({
    address,
    shown: address === undefined ? '' : type.dialect.formatAddress(address),
    text,
    current: address === here,
    breakpoint: address !== undefined && traps.breakpoints.has(address),
  });
  const lines = program?.lines ?? [];
  const at = lines.findIndex(({ address, length }) => length > 0 && address === here);
  if (at >= 0) {
    const first = Math.max(0, at - LINES_BEFORE);
    const code = lines
      .slice(first, first + LINES)
      .map((each) => line(each.text, each.length > 0 ? each.address : undefined));
    return { file: `${lines[at].file.split('/').slice(-2).join('/')}:${lines[at].line}`, code };
  }
  const code = [];
  for (let address = here; code.length < LINES && address < machine.storageWords; ) {
    const { text, length } = type.disassemble((each) => machine.peek(each), address);
    code.push(line(`        ${text}`, address));
    address += length;
  }
  return { file: 'disassembled from storage', code };
}

/** Without `memoryAt`, storage opens at the program's working cells. */
export function debugView(session: Session, traps: Debugger, memoryAt?: string, words = USUAL_WORDS): DebugView {
  const { type, machine } = session;
  const { formatAddress } = type.dialect;
  const first = memoryAt === undefined ? workingStorage(session) : addressOf(session, memoryAt);
  const memory = Array.from({ length: Math.min(words, machine.storageWords - first) }, (_, offset) => {
    const address = first + offset;
    const word = machine.peek(address);
    return {
      ...located(session, address),
      word: formatWord(word, type.word),
      characters: wordAsCharacters(word, type.word.bits, type.characters.graphics),
      watched: traps.watchpoints.has(address),
    };
  });
  const listed = (set: ReadonlySet<number>) => [...set].sort((a, b) => a - b).map((each) => located(session, each));
  return {
    ...codeRound(session, traps),
    memory,
    here: formatAddress(machine.instructionAddress),
    earlier: first > 0 ? formatAddress(Math.max(0, first - words)) : undefined,
    later: first + words < machine.storageWords ? formatAddress(first + words) : undefined,
    breakpoints: listed(traps.breakpoints),
    watchpoints: listed(traps.watchpoints),
  };
}
