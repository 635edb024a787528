/** Expands INCLUDE and macro calls into one flat list of lines. These facilities are ours, in every dialect. */
import { grouped } from '../../common/numbers.ts';
import { pathBeside } from '../../common/paths.ts';
import type { Dialect, Place, SourceReader, Statement } from './dialect.ts';
import { splitSubfields, unquote } from './fields.ts';

export interface SourceLine extends Place {
  readonly text: string;
  readonly depth: number;
  /** Absent for lines that are only listed: comments, macro definitions and includes. */
  readonly statement?: Statement;
}

interface Macro {
  readonly parameters: readonly string[];
  readonly body: string[];
}

const DEEPEST_NESTING = 16;
export const MOST_SOURCE_LINES = 200_000;
const LONGEST_LINE = 1000;

export function linesOf(text: string): string[] {
  const lines = text.split(/\r\n?|\n/);
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

export const exceedsLimits = (lines: readonly string[]) =>
  lines.length > MOST_SOURCE_LINES || lines.some(({ length }) => length > LONGEST_LINE);

export class Expander {
  readonly lines: SourceLine[] = [];
  private readonly macros = new Map<string, Macro>();
  private defining?: { macro: Macro; place: Place };
  private calls = 0;
  private abandoned = false;

  constructor(
    private readonly dialect: Dialect,
    private readonly read: SourceReader,
    private readonly report: (place: Place, message: string) => void,
  ) {}

  file(file: string, text: string, nesting = 0): void {
    for (const [index, line] of linesOf(text).entries()) this.line(line, { file, line: index + 1 }, 0, nesting);
    if (this.defining && !this.abandoned) this.report(this.defining.place, 'this MACRO has no ENDM');
    this.defining = undefined;
  }

  private line(text: string, place: Place, depth: number, nesting: number): void {
    if (this.abandoned) return;
    const excess = this.excess(text, nesting);
    if (excess) {
      this.abandoned = true;
      this.report(place, excess);
      return;
    }
    const statement = this.dialect.split(text);
    const list = (kept?: Statement) =>
      this.lines.push({ file: place.file, line: place.line, text, depth, statement: kept });
    const macro = statement && this.macros.get(statement.operation);
    if (this.defining) {
      list();
      if (statement?.operation === 'ENDM') this.defining = undefined;
      else if (statement) this.defining.macro.body.push(text);
    } else if (statement?.operation === 'MACRO') {
      list();
      this.define(statement, place);
    } else if (statement?.operation === 'INCLUDE') {
      list();
      this.include(statement, place, nesting);
    } else if (statement && macro) {
      list({ label: statement.label, operation: '', operand: '' });
      this.call(macro, statement, place, depth, nesting);
    } else list(statement);
  }

  private excess(text: string, nesting: number): string | undefined {
    if (nesting > DEEPEST_NESTING) return `macros and includes are nested more than ${DEEPEST_NESTING} deep`;
    if (text.length > LONGEST_LINE) return `the line is longer than ${grouped(LONGEST_LINE)} characters`;
    if (this.lines.length >= MOST_SOURCE_LINES) return `the program is longer than ${grouped(MOST_SOURCE_LINES)} lines`;
    return undefined;
  }

  private define({ label, operand }: Statement, place: Place): void {
    if (label === '') this.report(place, 'MACRO needs a name in the label field');
    else if (this.macros.has(label)) this.report(place, `macro ${label} is defined twice`);
    this.defining = { macro: { parameters: splitSubfields(operand), body: [] }, place };
    if (label !== '') this.macros.set(label, this.defining.macro);
  }

  private include({ operand }: Statement, place: Place, nesting: number): void {
    const path = unquote(operand);
    const file = path === undefined ? undefined : pathBeside(place.file, path);
    const text = file === undefined ? undefined : this.read(file);
    if (file === undefined) this.report(place, 'INCLUDE needs a file name in double quotes');
    else if (text === undefined) this.report(place, `there is no file ${file}`);
    else this.file(file, text, nesting + 1);
  }

  /** `&NAME` in the body becomes that argument, and `%NAME` a symbol that belongs to this call alone. */
  private call(macro: Macro, { operation, operand }: Statement, place: Place, depth: number, nesting: number): void {
    const values = macro.parameters.length > 0 ? splitSubfields(operand) : [];
    if (values.length > macro.parameters.length) {
      this.report(place, `${operation} takes ${macro.parameters.length} arguments, not ${values.length}`);
    }
    const call = ++this.calls;
    for (const line of macro.body) {
      const text = line.replace(/([&%])([A-Za-z]\w*)/g, (whole, sign: string, name: string) => {
        if (sign === '%') return `$${name}$${call}`;
        const index = macro.parameters.indexOf(name.toUpperCase());
        return index < 0 ? whole : (values[index] ?? '');
      });
      this.line(text, place, depth + 1, nesting + 1);
    }
  }
}
