/** All that a run takes from its book and its system, as plain data, so that a room can carry it. */
import * as z from 'zod';
import {
  dataSchema,
  fileNameSchema,
  haltMeaningSchema,
  plannedStepSchema,
  printoutsSchema,
  storySchema,
} from '../emulator/operator/run-book.ts';
import type { Supply } from '../emulator/operator/shelf.ts';
import { MEDIUM_KINDS } from '../tapes/media.ts';

export const briefSchema = z.object({
  /** The run's name. */
  run: z.string(),
  title: z.string(),
  system: z
    .object({
      name: z.string(),
      report: z.string(),
      hourlyRate: z.number().optional(),
      twinIndex: z.boolean().optional(),
    })
    .optional(),
  /** So much of the book's as holds for this run's material. */
  story: storySchema.omit({ data: true }).optional(),
  /** What is period, what is synthetic, and what is the person's own. */
  data: z.array(dataSchema).readonly().optional(),
  /** With its loops, conditions and parts laid out. */
  steps: z.array(plannedStepSchema).readonly(),
  halts: z.array(haltMeaningSchema).readonly(),
  /** It boots a person's medium, which may be no program at all. */
  boots: z.boolean().optional(),
  /** As in a run book. */
  outputs: z.record(fileNameSchema, z.string()),
  films: z.record(fileNameSchema, z.string()).optional(),
  printouts: printoutsSchema.optional(),
  punchouts: z.record(fileNameSchema, z.string()).optional(),
  accounts: z.record(fileNameSchema, z.string()),
  /** What was read, and what was taken from the sample. */
  summary: z.array(z.string()).readonly().optional(),
  /** What the person should know before the run, which can go ahead all the same. */
  warnings: z.array(z.string()).readonly(),
  /** Papers that go with the outputs, by file name. */
  papers: z.record(fileNameSchema, z.string()),
  /** As the person wrote them. */
  questions: z.array(z.string()).readonly().optional(),
  /** The cards that the questions were punched as. */
  asked: z.array(z.string()).readonly().optional(),
  /** Each citation of the collection: its number in the file, and the person's own id and title. */
  numbering: z
    .array(z.tuple([z.string(), z.string(), z.string()]))
    .readonly()
    .optional(),
});

export type Brief = Readonly<z.infer<typeof briefSchema>>;

/** The names of all the files that a book asks for. */
export const filesAskedFor = (
  book: Partial<Pick<Brief, 'outputs' | 'films' | 'printouts' | 'punchouts' | 'accounts'>>,
) =>
  [book.outputs, book.films, book.printouts, book.punchouts, book.accounts].flatMap((files) =>
    Object.keys(files ?? {}),
  );

/** In the shelf's order. A reel of a long sample is not stored until it is mounted. */
export const mediaSchema = z.array(
  z.object({
    name: z.string(),
    kind: z.enum(MEDIUM_KINDS),
    sample: z.object({ name: z.string(), index: z.int() }).optional(),
  }),
);

export const mediaOf = (supplies: ReadonlyMap<string, Supply>): z.infer<typeof mediaSchema> =>
  [...supplies].map(([name, { kind, sample }]) => ({ name, kind, sample }));
