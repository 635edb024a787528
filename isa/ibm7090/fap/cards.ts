/** Assembles absolute FAP as it was punched. docs/fap.md says what is taken. */
import { AssemblyError, atPlace, type Diagnostic, MOST_DIAGNOSTICS } from '../../assembler/assemble.ts';
import type { Program } from '../../assembler/dialect.ts';
import {
  COLUMNS_READ,
  COUNT_COLUMN,
  cutCard,
  isOperation,
  OF_MACROS,
  OF_NEW_CODES,
  OF_RELOCATION,
  OPERATION_COLUMN,
  titleCards,
  withoutTabs,
} from './card.ts';
import { CardPass, type SourceCard } from './card-pass.ts';

/** Where a program begins that has no ORG, and does not say that it is absolute. */
export const USUAL_ORIGIN = 0o100;
const CARD_COLUMNS = 80;

/** It says all that matters about a source, whatever other faults it has. */
export class UnsupportedError extends AssemblyError {}

export const needsRelocation = (operation: string) =>
  `${operation} belongs to a relocatable program, and relocation is not supported; the source must be absolute`;

/** By ABS or FUL, or by a title such as IBM's diagnostics have. */
export const saysAbsolute = (lines: readonly string[]) =>
  lines.slice(0, titleCards(lines)).some((line) => /^[^*$]/.test(line) && line.trim() !== '') ||
  lines.some((line) => /^(ABS|FUL)$/.test(cutCard(line)?.operation ?? ''));

/** FAP would quietly make something of these, but not what was meant. */
function misplacement({ text, card }: SourceCard): string | undefined {
  if (!card) return undefined;
  const { operation, operand, operandColumn, columns } = card;
  if (/^ *;/.test(columns)) return 'on cards, a comment has * in column 1';
  const [, before = '', second = ''] = /^(\S* +)(\S+)/.exec(columns) ?? [];
  if (operation === '' && before.length < COUNT_COLUMN && isOperation(second)) {
    return `on cards, an operation begins in column 8, and ${second} is in column ${before.length + 1}`;
  }
  if (/\w/.test(columns[OPERATION_COLUMN - 1]))
    return 'on cards, a label ends by column 6, and an operation begins in column 8';
  const line = withoutTabs(text).trimEnd();
  const isCut =
    operand !== '' && operandColumn + operand.length === COLUMNS_READ && /\S/.test(line[COLUMNS_READ] ?? '');
  return isCut && line.length !== CARD_COLUMNS && operation !== 'REM'
    ? 'on cards, an operand ends by column 72'
    : undefined;
}

function refuseUnsupported(cards: readonly SourceCard[]): void {
  const renamed = new Set(cards.flatMap(({ card }) => (card?.operation === 'OPSYN' ? [card.label] : [])));
  const refuse = (operations: readonly string[], reason: (operation: string) => string) => {
    for (const { file, line, card: { operation = '' } = {} } of cards) {
      if (operations.includes(operation) && !renamed.has(operation)) {
        throw new UnsupportedError([{ file, line, message: reason(operation) }]);
      }
    }
  };
  refuse(OF_RELOCATION, needsRelocation);
  refuse(
    OF_MACROS,
    (operation) => `${operation} belongs to FAP's own macros, which are not supported; ours end with ENDM`,
  );
  refuse(OF_NEW_CODES, (operation) => `${operation}, which defines an operation by its code, is not supported`);
}

/** Our loader reads on until a transfer card, and would take full cards for its own kind. */
function fullCardsUnread({ blocks }: CardPass): boolean {
  const stop = blocks.findIndex(({ words, isFull }) => isFull || words.length === 0);
  return stop > 0 && blocks[stop].isFull;
}

export function assembleCards(file: string, lines: readonly string[]): Program {
  const titles = titleCards(lines);
  const lastFilled = lines.findLastIndex((text) => text.trim() !== '');
  const cards = lines.map((text, index): SourceCard => {
    return {
      file,
      line: index + 1,
      text,
      card: index < titles || index > lastFilled ? undefined : cutCard(text),
    };
  });
  refuseUnsupported(cards);
  const origin = saysAbsolute(lines) ? 0 : USUAL_ORIGIN;
  const pass = new CardPass(cards, origin, new CardPass(cards, origin).run()).run();
  const misplaced = cards.flatMap((each): Diagnostic[] => {
    const message = misplacement(each);
    return message ? [{ file, line: each.line, message }] : [];
  });
  const isMisplaced = new Set(misplaced.map(({ line }) => line));
  const faults = [...misplaced, ...pass.diagnostics.filter(({ line }) => !isMisplaced.has(line))];
  if (faults.length > 0) throw new AssemblyError(faults.sort((a, b) => a.line - b.line).slice(0, MOST_DIAGNOSTICS));
  const { words, blocks, listed, symbols, start } = pass;
  const [first] = words.keys();
  if (first === undefined) throw new AssemblyError([{ file, line: 1, message: 'nothing is assembled' }]);

  const warnings = [...pass.warnings.values()];
  const title = lines.slice(0, titles).findIndex((text) => /^(?![*$]).{0,15}\S/.test(text));
  if (title >= 0) warnings.unshift(atPlace({ file, line: title + 1, message: 'this card was taken for a title' }));
  if (fullCardsUnread(pass)) {
    const line = cards.findLast(({ card }) => card?.operation === 'FUL')?.line ?? 1;
    warnings.push(
      atPlace({ file, line, message: 'no TCD comes before the full cards, so the loader will misread them' }),
    );
  }
  return { words, blocks, lines: listed, symbols: symbols.byName, start: start ?? first, warnings };
}
