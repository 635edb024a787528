import { join } from 'node:path';
import { InputError } from '../../common/input-error.ts';
import { grouped } from '../../common/numbers.ts';
import { formatClock, SECOND } from '../../emulator/core/time.ts';
import { COMPARISON_FILE, type ComparisonRow } from '../../runs/comparison.ts';
import { compareInFolder } from '../../runs/node/compare-in-folder.ts';
import { OwnFiles } from '../../runs/node/own-files.ts';
import { type Material, requiredCollection } from '../material.ts';
import { asText, EXIT, interruption, introduce, say } from '../terminal.ts';

interface CompareOptions extends Material {
  readonly ask: readonly string[];
  readonly out: string;
  readonly force?: boolean;
}

/** A negative width sets a column flush right. */
const COLUMNS = { System: 8, Year: 4, Machine: 9, Found: -7, Load: -9, Search: -9, Bill: -10 };

function line(cells: readonly string[]): string {
  const widths = Object.values(COLUMNS);
  return cells
    .map((cell, at) => (widths[at] < 0 ? cell.padStart(-widths[at]) : cell.padEnd(widths[at])))
    .join('  ')
    .trimEnd();
}

function tell({ system, year, machine, found, loadSeconds, searchSeconds, dollars, note }: ComparisonRow): void {
  const clock = (seconds?: number) => (seconds === undefined ? '' : formatClock(Math.round(seconds) * SECOND));
  const bill = dollars === undefined ? '' : `$${dollars.toFixed(2)}`;
  say(
    line([
      system,
      String(year),
      machine,
      found === undefined ? '-' : grouped(found),
      clock(loadSeconds),
      clock(searchSeconds),
      bill,
    ]),
  );
  if (note !== '') say(`    ${asText(note)}`);
}

export async function compare(options: CompareOptions): Promise<void> {
  const { ask, out, force } = options;
  if (ask.length > 1) throw new InputError('compare takes one question.');
  const files = new OwnFiles();
  const signal = interruption();
  await compareInFolder(requiredCollection(options, files), ask[0], out, files, {
    force,
    signal,
    onRead(reading) {
      introduce(reading);
      say(line(Object.keys(COLUMNS)));
    },
    onRow: tell,
  });
  if (signal.aborted) {
    console.error('The comparison was interrupted.');
    process.exitCode = EXIT.stopped;
  } else
    say(
      `Times are the machines' own. Wrote ${join(out, COMPARISON_FILE)}, and each system's run in a folder beside it.`,
    );
}
