/** The catalogue, system by system. */
import { formatLength, seconds } from '../../emulator/core/time.ts';
import type { RunSummary } from '../../runs/catalogue.ts';
import type { Catalogue } from '../api/catalogue.ts';

const LONG_SECONDS = 300;

/** In order of year, each with its machine and its runs. */
export function systemsOf({ systems, machines, runs }: Catalogue) {
  return systems
    .map((system) => ({
      ...system,
      machine: machines.find(({ name }) => name === system.machine) as Catalogue['machines'][number],
      runs: runs.filter((run) => run.system === system.name),
    }))
    .sort((a, b) => a.year - b.year);
}

export type ShownSystem = ReturnType<typeof systemsOf>[number];

/** In a system's first run, the visitor hangs the reels and puts in the decks. */
export const firstRunAddress = ({ name }: RunSummary) => `#/run/${name}/by-hand`;

export const periodLength = (run: RunSummary) =>
  run.seconds === undefined
    ? undefined
    : `${formatLength(seconds(run.seconds))} at period speed${run.seconds > LONG_SECONDS ? ', or skip ahead' : ''}`;

export const WAITS_CAN_BE_SKIPPED =
  "Period speed is the real machine's pace, as nearly as we know it. Skipping a wait does not change the result.";
