/** The debugger's two windows: the code round P, and a stretch of storage. */

import { InputError } from '../../common/input-error.ts';
import type { Debugger } from '../../emulator/operator/debugger.ts';
import type { Session } from '../../emulator/operator/session.ts';
import { formatWord, wordAsCharacters } from '../../isa/notation.ts';
import type { DebugView } from './protocol.ts';

const LINES_BEFORE = 8;
const LINES = 24;

/** A symbol of the program, or an address as the listing writes it. */
function addressOf(session: Session, text: string): number {
  const { type, machine, program } = session;
  const wanted = text.trim().toUpperCase();
  const address = program?.symbols.get(wanted)?.value ?? type.dialect.parseNumber(wanted.replace(':', ''));
  const bare = (shown: string) => shown.replace(':', '').replace(/^0+/, '');
  const listed = Array.from({ length: machine.storageWords }).findIndex(
    (_, each) => bare(type.dialect.formatAddress(each)) === bare(wanted),
  );
  const found = listed >= 0 ? listed : address;
  if (found !== undefined && found >= 0 && found < machine.storageWords) return found;
  throw new InputError(`"${text}" is neither an address in storage nor a symbol of the program.`);
}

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

export function debugView(session: Session, traps: Debugger, memoryAt: string): DebugView {
  const { type, machine } = session;
  const first = addressOf(session, memoryAt);
  const memory = Array.from({ length: Math.min(LINES / 2, machine.storageWords - first) }, (_, offset) => {
    const address = first + offset;
    const word = machine.peek(address);
    return {
      address,
      shown: type.dialect.formatAddress(address),
      word: formatWord(word, type.word),
      characters: wordAsCharacters(word, type.word.bits, type.characters.graphics),
      watched: traps.watchpoints.has(address),
    };
  });
  return { ...codeRound(session, traps), memory };
}
