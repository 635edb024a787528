/** record.json, which with the files that it lists reproduces a run. docs/formats.md describes it. */
import * as z from 'zod';
import { journalEntrySchema, momentSchema } from '../emulator/operator/journal.ts';
import { dataSchema } from '../emulator/operator/run-book.ts';
import { longList, readVersioned } from '../tapes/formats/json.ts';
import { readText } from '../tapes/formats/text.ts';
import { MOST_MEDIUM_BYTES } from '../tapes/limits.ts';
import type { InputFile } from './input-file.ts';
import { type Stored, storedInputSchema, storedSchema } from './stored-file.ts';
import { storedMachineSchema } from './stored-machine.ts';

export const RECORD_FORMAT = 'tapeworks-run/1';
export const RECORD_FILE = 'record.json';

const recordSchema = z.object({
  format: z.literal(RECORD_FORMAT),
  run: z.string(),
  title: z.string(),
  citation: z.string(),
  ...storedMachineSchema.shape,
  status: z.enum(['done', 'stopped']),
  /** Why it stopped; or, of a boot that is done, where the machine stands. */
  message: z.string().optional(),
  /** Why a run that is done has failed all the same: its program gave up, but stopped at its usual place. */
  failure: z.string().optional(),
  /** What was read, and what was taken from the sample. */
  summary: z.array(z.string()).optional(),
  /** What is period, what is synthetic, and what is the person's own. */
  data: z.array(dataSchema).optional(),
  warnings: longList(z.string()),
  halts: longList(z.object({ program: z.string(), p: z.string(), a: z.string() })),
  instructions: z.number(),
  emulatedSeconds: z.number(),
  inputs: longList(storedInputSchema),
  /** `from` is a device or a medium. */
  outputs: longList(storedSchema.extend({ from: z.string() })),
  /** Written by the host, not the machine: they are checked, but not made again. */
  papers: longList(storedSchema),
  end: momentSchema,
  journal: longList(journalEntrySchema),
});

export type RunRecord = z.infer<typeof recordSchema>;

export const filesOf = ({ inputs, outputs, papers }: RunRecord): Stored[] => [...inputs, ...outputs, ...papers];

export function readRecord(file: InputFile): RunRecord {
  return readVersioned(recordSchema, RECORD_FORMAT, readText(file.read(MOST_MEDIUM_BYTES), file.name), file.name);
}

/** A field to a line, and each item of a list on a line of its own. */
export function formatRecord(record: RunRecord): string {
  const format = (value: unknown) =>
    Array.isArray(value) && value.length > 0
      ? `[\n${value.map((item) => `    ${JSON.stringify(item)}`).join(',\n')}\n  ]`
      : JSON.stringify(value);
  const fields = Object.entries(record).filter(([, value]) => value !== undefined);
  return `{\n${fields.map(([name, value]) => `  "${name}": ${format(value)}`).join(',\n')}\n}\n`;
}
