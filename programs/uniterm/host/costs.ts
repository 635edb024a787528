/** The paper's table III, drawn up from the emulated times of a run. */
import { HOUR } from '../../../emulator/core/time.ts';
import { sizeOf } from '../../../tapes/media.ts';
import { contentsOfSeries } from '../../reading-back.ts';
import type { FinishedRun } from '../../system.ts';
import { CARDS_A_MINUTE, CARDS_IN_A_BLOCK } from './converter.ts';

/** Dollars an hour for the converter, the computer and the printer. */
export const RATES = [10, 120, 15];

/** Each stage starts with its program, and has what the paper paid for the three machines. */
const STAGES = [
  { title: 'Initial list', program: 'edit', tape: 'postings', paid: [10, 300, 12] },
  { title: 'Changes', program: 'number', tape: 'converted-changes', paid: [4, 1080, 24] },
  { title: 'Final index', program: 'displace', tape: undefined, paid: [0, 578, 49] },
];

const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);

/** For each stage, the hours of each machine. */
function hoursOf(run: FinishedRun): number[][] {
  const { halts, journal, endedAt } = run;
  const hours = STAGES.map(() => [0, 0, 0]);
  let stage = 0;
  for (const [index, { program, at, afterActions }] of halts.entries()) {
    const begun = STAGES.findIndex((each) => each.program === program);
    if (begun >= 0) stage = begun;
    const blocks = begun >= 0 ? contentsOfSeries(run, STAGES[stage].tape ?? '').map(sizeOf) : [];
    if (blocks.length > 0) hours[stage][0] = (sum(blocks) * CARDS_IN_A_BLOCK) / CARDS_A_MINUTE / 60;
    hours[stage][1] += (at - journal[afterActions - 1].at) / HOUR;
    for (let entry = afterActions; entry < (halts[index + 1]?.afterActions ?? journal.length); entry++) {
      const { action, at: began } = journal[entry];
      if (action.type === 'press' && action.key === 'print')
        hours[stage][2] += ((journal[entry + 1]?.at ?? endedAt) - began) / HOUR;
    }
  }
  return hours;
}

export const bill = (run: FinishedRun) =>
  sum(hoursOf(run).flatMap((stage) => stage.map((spent, at) => spent * RATES[at])));

export function costTable(run: FinishedRun): string {
  const hours = hoursOf(run);
  const row = (title: string, cells: readonly string[]) =>
    title.padEnd(14) + cells.map((cell) => cell.padStart(26)).join('');
  const cells = (spent: readonly number[], paid: readonly number[]) =>
    spent.map((each, at) => `${each.toFixed(2)} h  $${Math.round(each * RATES[at])} ($${paid[at]})`);
  const total = (rows: readonly number[][]) => RATES.map((_, at) => sum(rows.map((each) => each[at])));
  return [
    "Machine costs at the paper's rates, from emulated time. In parentheses: its table III, which includes set-up and reruns.",
    '',
    row('', ['Converter, $10', 'Computer, $120', 'Printer, $15']),
    ...STAGES.map(({ title, paid }, at) => row(title, cells(hours[at], paid))),
    row('Total', cells(total(hours), total(STAGES.map(({ paid }) => paid)))),
    '',
  ].join('\n');
}
