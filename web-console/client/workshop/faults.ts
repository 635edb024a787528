/** Where in a text each of the check's sentences points. */

export interface Fault {
  /** Both count from 1. */
  readonly line: number;
  readonly column?: number;
  readonly message: string;
}

/** "cards: card 3, column 7: ...", "typed: line 3: ..." or "source:3: ...". Other sentences point nowhere. */
export function faultsIn(sentences: readonly string[], file: string): Fault[] {
  return sentences.flatMap((sentence) => {
    const rest = sentence.startsWith(file) ? sentence.slice(file.length) : '';
    const [, line, column, message] = /^:(?: card | line )?(\d+)(?:, column (\d+))?: (.*)/.exec(rest) ?? [];
    return line ? [{ line: Number(line), column: column ? Number(column) : undefined, message }] : [];
  });
}
