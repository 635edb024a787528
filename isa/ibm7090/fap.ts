/**
 * Absolute FAP, which is read in one of two ways: as cards, by IBM's rules, or in our free format. This file chooses,
 * and says so wherever the choice changes the program. docs/fap.md gives the rule.
 */
import { AssemblyError, assemble, atPlace } from '../assembler/assemble.ts';
import type { Dialect, Program, SourceReader, Statement } from '../assembler/dialect.ts';
import { exceedsLimits, linesOf } from '../assembler/macros.ts';
import { cutCard, isOperation } from './fap/card.ts';
import { assembleCards, saysAbsolute, UnsupportedError } from './fap/cards.ts';
import { FREE_FORMAT, isInColumn } from './fap/free-format.ts';

const OURS_ALONE = ['ENDM', 'INCLUDE', 'ASSERT'];

function attempt(assembleIt: () => Program): Program | AssemblyError {
  try {
    return assembleIt();
  } catch (error) {
    if (error instanceof AssemblyError) return error;
    throw error;
  }
}

/** What the look of a source says about how it was meant. */
function layoutOf(lines: readonly string[]) {
  const statements = lines.map(FREE_FORMAT.split);
  const operations = lines.flatMap((line, index) => {
    const [free, punched] = [statements[index], cutCard(line)].map((each) => each?.operation ?? '');
    if (free === '') return [];
    return [{ free, isKnown: isOperation(free), isOnCard: isOperation(punched), isInColumn: isInColumn(line, free) }];
  });
  const most = (has: (each: (typeof operations)[number]) => boolean) =>
    operations.filter(has).length > operations.filter((each) => each.isKnown && !has(each)).length;
  const hasGaps = /\n\s*\n/.test(lines.join('\n').trim());
  return {
    /** Tabs may stand for the columns. */
    mayBeCards: most(({ isOnCard }) => isOnCard) && !operations.some(({ free }) => OURS_ALONE.includes(free)),
    isMostlyInColumns: most((each) => each.isInColumn),
    isWhollyInColumns: operations.every((each) => each.isInColumn) && (!hasGaps || saysAbsolute(lines)),
    /** Counted from 1, and 0 if there is none. */
    loneLabel: statements.findIndex((each) => each?.label && !each.operation) + 1,
  };
}

/** The first line that the two readings assemble differently. Where the literals lie does not matter to a program. */
function firstDifference(cards: Program, free: Program): number | undefined {
  const differing = cards.lines.find(({ text, address, length }) => {
    const { operation, operand = '' } = cutCard(text) ?? {};
    if (operation === 'END' || operand.startsWith('=')) return false;
    return Array.from({ length }, (_, word) => address + word).some((at) => cards.words.get(at) !== free.words.get(at));
  });
  const isAlike = cards.words.size === free.words.size && cards.start === free.start;
  return (differing ?? (isAlike ? undefined : cards.lines.at(-1)))?.line;
}

function assembleEitherWay(file: string, text: string, read: SourceReader): Program {
  const lines = linesOf(text);
  const assembleFreely = () => assemble(FREE_FORMAT, file, (path) => (path === file ? text : read(path)));
  if (exceedsLimits(lines)) return assembleFreely();
  const { mayBeCards, isMostlyInColumns, isWhollyInColumns, loneLabel } = layoutOf(lines);
  const told = (program: Program, line: number | undefined, message: string): Program =>
    line ? { ...program, warnings: [atPlace({ file, line, message }), ...program.warnings] } : program;

  const free = attempt(assembleFreely);
  if (!(free instanceof AssemblyError) && !isMostlyInColumns) return free;
  const cards = mayBeCards ? attempt(() => assembleCards(file, lines)) : undefined;
  if (free instanceof AssemblyError) {
    if (!cards) throw free;
    if (!(cards instanceof AssemblyError)) return cards;
    const [asCards, asFree] = [cards, free].map(({ diagnostics }) => diagnostics.length);
    const areCards = cards instanceof UnsupportedError || asCards < asFree || (asCards === asFree && isMostlyInColumns);
    throw areCards ? cards : free;
  }
  if (!cards || cards instanceof AssemblyError) {
    return told(
      free,
      loneLabel,
      "the source was read in free format, where a label alone makes no word; IBM's FAP makes a zero",
    );
  }
  const line = firstDifference(cards, free);
  return isWhollyInColumns
    ? told(
        cards,
        line,
        "the source was read as cards, as IBM's FAP reads it; free format would assemble this line otherwise",
      )
    : told(free, line, "the source was read in free format; IBM's FAP would assemble this line otherwise");
}

/** For the debugger, which has a line and not its whole source. */
function splitEitherWay(line: string): Statement | undefined {
  const free = FREE_FORMAT.split(line);
  const card = cutCard(line);
  const isCard =
    card && free && card.label !== free.label && !isOperation(free.operation) && isOperation(card.operation);
  return isCard ? card : free;
}

export const FAP: Dialect = { ...FREE_FORMAT, split: splitEitherWay, assembleFile: assembleEitherWay };
