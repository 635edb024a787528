/** The paper's table III, drawn up from the emulated times of a run. */
import { HOUR, SECOND } from '../../../emulator/core/time.ts';
import { FULL_REWIND, REEL_CHANGE } from '../../../emulator/machines/univac1/uniservo.ts';
import { laterReelName, seriesName } from '../../../emulator/operator/shelf.ts';
import { keyOf } from '../../../emulator/operator/slips.ts';
import { type Medium, sizeOf } from '../../../tapes/media.ts';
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

const ABOUT_CHANGES = [
  `The hours include these changes within a file. Each takes its rewind, ${Math.round(FULL_REWIND / SECOND)} s for a full reel, and then ${REEL_CHANGE / SECOND} s.`,
  "The 1954 Manual of Operation gives that half minute. The rewind's speed is recalled. For the converter and the printer, both are assumed.",
];

const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);

const [CONVERTER, COMPUTER, PRINTER] = [0, 1, 2];

/** The reels that the converter wrote for each volume. */
function convertedReels(run: FinishedRun, tape: string): Medium[][] {
  return contentsOfSeries(run, tape).map((first, volume) => {
    const reels = [first];
    const next = () => run.contents(laterReelName(seriesName(tape, volume + 1), reels.length + 1));
    for (let reel = next(); reel; reel = next()) reels.push(reel);
    return reels;
  });
}

/** For each stage, the hours of each machine; and how many reel changes each machine had within a file. */
function usageOf(run: FinishedRun): { hours: number[][]; changes: number[] } {
  const { halts, journal, endedAt } = run;
  const hours = STAGES.map(() => [0, 0, 0]);
  const changes = [0, 0, 0];
  let stage = 0;
  for (const [index, { program, at, afterActions }] of halts.entries()) {
    const begun = STAGES.findIndex((each) => each.program === program);
    if (begun >= 0) stage = begun;
    hours[stage][COMPUTER] += (at - journal[afterActions - 1].at) / HOUR;
    const following = journal.slice(afterActions, halts[index + 1]?.afterActions);
    const firstKey = following.findIndex(({ action }) => keyOf(action));
    const hasMounted = following.slice(0, firstKey).some(({ action }) => action.type === 'mount');
    if (hasMounted && keyOf(following[firstKey]?.action) === 'start') {
      // The same program goes on, so the computer has been held while the reel rewound.
      hours[stage][COMPUTER] += (following[firstKey].at - at) / HOUR;
      changes[COMPUTER]++;
    }
    for (const [entry, { action, at: began }] of following.entries()) {
      if (keyOf(action) !== 'print') continue;
      hours[stage][PRINTER] += ((journal[afterActions + entry + 1]?.at ?? endedAt) - began) / HOUR;
      const before = following[entry - 1]?.action;
      if (before?.type === 'mount' && /-\d+$/.test(before.medium)) changes[PRINTER]++;
    }
  }
  for (const [stage, { program, tape }] of STAGES.entries()) {
    if (!tape || !halts.some((halt) => halt.program === program)) continue;
    const volumes = convertedReels(run, tape);
    const changed = sum(volumes.map(({ length }) => length - 1));
    // Each change has two link blocks, which hold no cards.
    const cards = (sum(volumes.flat().map(sizeOf)) - 2 * changed) * CARDS_IN_A_BLOCK;
    hours[stage][CONVERTER] = cards / CARDS_A_MINUTE / 60 + (changed * (FULL_REWIND + REEL_CHANGE)) / HOUR;
    changes[CONVERTER] += changed;
  }
  return { hours, changes };
}

export const bill = (run: FinishedRun) =>
  sum(usageOf(run).hours.flatMap((stage) => stage.map((spent, at) => spent * RATES[at])));

export function costTable(run: FinishedRun): string {
  const { hours, changes } = usageOf(run);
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
    ...(sum(changes) > 0 ? [row('Reel changes', changes.map(String)), '', ...ABOUT_CHANGES] : []),
    '',
  ].join('\n');
}
