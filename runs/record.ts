/** record.json, which with the files that it lists reproduces a run. docs/formats.md describes it. */
import * as z from 'zod';
import { journalEntrySchema, momentSchema } from '../emulator/operator/journal.ts';
import { readVersioned } from '../tapes/formats/json.ts';
import { readText } from '../tapes/formats/text.ts';
import { MOST_MEDIUM_BYTES } from '../tapes/limits.ts';
import { MEDIUM_KINDS } from '../tapes/media.ts';
import type { InputFile } from './input-file.ts';

export const RECORD_FORMAT = 'tapeworks-run/1';
export const RECORD_FILE = 'record.json';

const storedSchema = z.object({
  file: z.string().regex(/^(inputs\/)?\w[\w.-]*$/, 'must be a plain file name'),
  sha256: z.string(),
});

export const storedInputSchema = storedSchema.extend({
  name: z.string(),
  kind: z.enum(MEDIUM_KINDS),
  /** For a boot medium. */
  program: z.string().optional(),
});

const recordSchema = z.object({
  format: z.literal(RECORD_FORMAT),
  run: z.string(),
  title: z.string(),
  /** The release that made it. */
  tapeworks: z.string(),
  citation: z.string(),
  machine: z.string(),
  options: z.record(z.string(), z.string()),
  status: z.enum(['done', 'stopped']),
  /** Why it stopped. */
  message: z.string().optional(),
  warnings: z.array(z.string()),
  halts: z.array(z.object({ program: z.string(), p: z.string(), a: z.string() })),
  instructions: z.number(),
  emulatedSeconds: z.number(),
  inputs: z.array(storedInputSchema),
  /** `from` is a device or a medium. */
  outputs: z.array(storedSchema.extend({ from: z.string() })),
  /** Written by the host, not the machine: they are checked, but not made again. */
  papers: z.array(storedSchema),
  end: momentSchema,
  journal: z.array(journalEntrySchema),
});

export type RunRecord = z.infer<typeof recordSchema>;
export type Stored = z.infer<typeof storedSchema>;
export type StoredInput = z.infer<typeof storedInputSchema>;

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
