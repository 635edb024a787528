/** The run book's format. docs/run-books.md describes it for those who write their own. */
import * as z from 'zod';
import { longList } from '../../tapes/formats/json.ts';
import { MEDIUM_KINDS } from '../../tapes/media.ts';
import { actionSchema, nameSchema } from '../core/actions.ts';

export const RUN_BOOK_FORMAT = 'tapeworks-run-book/1';

const sentence = z.string().min(1).max(2000);
const path = z.string().min(1).max(500);
/** An output is a plain file name, so that it cannot leave its folder. */
export const fileNameSchema = z.string().regex(/^[\w{][\w.{}-]{0,99}$/, 'must be a plain file name');

const oneOrAnyOf = z.union([nameSchema, z.array(nameSchema).min(1)]);

/** A state of the machine. With no field at all, it is any stop that the program makes. */
const stopSchema = z.strictObject({
  p: oneOrAnyOf.optional(),
  a: oneOrAnyOf.optional(),
  /** The symbol of the stop instruction, in the program last mounted. */
  label: oneOrAnyOf.optional(),
  /** The operation of the stop instruction, as the debugger shows it. */
  operation: oneOrAnyOf.optional(),
  notP: oneOrAnyOf.optional(),
  /** The start key has only brought the program straight back to the same stop, by a jump with this operation. */
  backBy: nameSchema.optional(),
  /** The machine waits for the operator to attend to this device. */
  waiting: nameSchema.optional(),
  /** It is a halt that the console's settings make, or one that the program does. */
  halted: z.literal(true).optional(),
  /** All has come to rest, for whatever reason. */
  idle: z.literal(true).optional(),
});

const replySchema = z.strictObject({
  when: stopSchema,
  say: sentence,
  do: z.array(actionSchema).min(1),
  /** The reply is passed over unless there is a medium of this name. */
  needs: nameSchema.optional(),
  times: z.int().positive().max(10_000).optional(),
  /** The console does it itself, even in a step that is the person's. */
  attendant: z.boolean().optional(),
});

const plainStepSchema = z.strictObject({
  say: sentence,
  do: z.array(actionSchema).optional(),
  /** The console does this step itself, even when a person is the operator. */
  attendant: z.boolean().optional(),
  /** The attendant leaves it to a person who has asked to hang the reels. */
  byHand: z.boolean().optional(),
  /** What the program is doing while the step waits for it. */
  meanwhile: sentence.optional(),
  /** Without it or `seconds`, the next step follows at once. */
  expect: stopSchema.optional(),
  /** Lets the machine run this long, or until it comes to rest. */
  seconds: z.number().positive().max(1e6).optional(),
  /**
   * For stops on the way to the one expected. `{n}` is 2 the first time a reply is used, then 3, and so on.
   * `{a}` is the number in A, and `{aSuffix}` ends the name of that reel of a series.
   */
  replies: z.array(replySchema).optional(),
});

/** A step as it is laid out, when its sentence may have had a long line put in it. */
export const plannedStepSchema = plainStepSchema.extend({
  say: z.string(),
  /** What the preparation that it is part of achieves. */
  preparation: z.string().optional(),
});

export type Stop = z.infer<typeof stopSchema>;
export type Reply = z.infer<typeof replySchema>;
export type PlainStep = z.infer<typeof plannedStepSchema>;
export type Step =
  | z.infer<typeof plainStepSchema>
  | { preparation: string; steps: Step[] }
  | { each: string; from?: number; steps: Step[] }
  | { eachLine: string; steps: Step[] }
  | { if: string; steps?: Step[]; else?: Step[] }
  | { include: string; with?: Record<string, string> };

const stepsSchema: z.ZodType<Step[]> = z.lazy(() =>
  longList(
    z.union([
      plainStepSchema,
      z.strictObject({ preparation: sentence, steps: stepsSchema }),
      z.strictObject({ each: nameSchema, from: z.int().positive().optional(), steps: stepsSchema }),
      z.strictObject({ eachLine: nameSchema, steps: stepsSchema }),
      z.strictObject({ if: nameSchema, steps: stepsSchema.optional(), else: stepsSchema.optional() }),
      z.strictObject({ include: path, with: z.record(z.string(), z.string().max(2000)).optional() }),
    ]),
  ),
);

const bookMediumSchema = z.strictObject({
  /** A boot medium's kind is the machine's choice, and need not be given. */
  kind: z.enum(MEDIUM_KINDS).optional(),

  /** What the medium is. With this, a person may supply it, and its name is the role's. */
  role: sentence.optional(),
  /** A person may supply several, which are named as a series. */
  repeat: z.boolean().optional(),
  /** For a tape: a person may supply a deck instead, which goes through card-to-tape. */
  orCards: z.boolean().optional(),
  /** The run can go without it. */
  optional: z.boolean().optional(),
  /** It is what a bibliography is punched into, or a plain question. */
  collection: z.boolean().optional(),
  question: z.boolean().optional(),
  /** Which of the system's decks or files it is, for the checks made before a run. */
  check: nameSchema.optional(),

  /** Where it comes from when nobody supplies it: one of the system's programs or samples, a file, or these lines. */
  program: nameSchema.optional(),
  sample: nameSchema.optional(),
  source: path.optional(),
  file: path.optional(),
  lines: z.array(z.string().max(1000)).optional(),
  /** Or another medium of the book, put through an off-line machine: any computer's, or the system's own. */
  from: nameSchema.optional(),
  through: nameSchema.optional(),
  /** Its default is sample data, which is withheld if a person supplies any of these media. `otherwise` then stands in. */
  notWith: z.array(nameSchema).optional(),
  otherwise: z.array(z.string().max(1000)).optional(),
  /** For a program deck: a deck of the book whose cards go in before its end card. */
  changes: nameSchema.optional(),
});

/** Some of a run's data, and where it comes from. */
export const dataSchema = z.strictObject({ standing: z.enum(['period', 'synthetic', 'own']), about: z.string() });

/** What a visitor is told of a run with its sample data. */
export const storySchema = z.strictObject({
  /** Who asked what, and why. */
  text: sentence.optional(),
  /** Each question as it is punched or typed, in plain words, and what its answer should be read with. */
  cards: z.array(z.strictObject({ card: sentence, means: sentence, remark: sentence.optional() })).optional(),
  /** Data that is in the book itself. A system's samples speak for themselves. */
  data: z.array(dataSchema).optional(),
  /** What the run leaves. */
  result: sentence.optional(),
  /** Words of the printed line at which the finished run's paper opens, if it has no hits. */
  opensAt: sentence.optional(),
  /** One of the system's showpieces, with which the run ends. */
  showpiece: nameSchema.optional(),
  /** Its machine time. */
  seconds: z.number().nonnegative().optional(),
});

/** File name to the tape that is printed. Unless the book says whether it has carriage control, that is judged. */
export const printoutsSchema = z.record(
  fileNameSchema,
  z.union([nameSchema, z.strictObject({ from: nameSchema, carriageControl: z.boolean().optional() })]),
);

/** Steps that several books include. */
export const bookPartSchema = z.strictObject({
  format: z.literal(RUN_BOOK_FORMAT),
  about: sentence.optional(),
  steps: stepsSchema,
});

export const runBookSchema = bookPartSchema.extend({
  title: sentence,
  /** What the run is called when it has a person's own material, whose names are added. */
  ownTitle: sentence.optional(),
  story: storySchema.optional(),
  machine: nameSchema,
  options: z.record(z.string(), nameSchema).optional(),
  system: nameSchema.optional(),
  /** Its place in its system's list of runs. */
  order: z.number().optional(),
  /** A plain question is answered from the printout, and is punched into no medium. A list is the sample's. */
  lookUp: z.union([z.boolean(), z.array(sentence)]).optional(),
  media: z.record(nameSchema, bookMediumSchema).default({}),
  /** File name to medium or device. A series gives master.tap, master-2.tap and so on. */
  outputs: z.record(fileNameSchema, nameSchema).default({}),
  /** The name of a PDF to a tape, or a series of them, that the microfilm recorder exposes when the run ends. */
  films: z.record(fileNameSchema, nameSchema).optional(),
  /** Tapes that are printed, and tapes that are punched on cards, off line, however the run ends. */
  printouts: printoutsSchema.optional(),
  punchouts: z.record(fileNameSchema, nameSchema).optional(),
  /** File name to one of the system's accounts of the run, such as a bill. */
  accounts: z.record(fileNameSchema, nameSchema).optional(),
  /** When an unattended run is taken to be in an endless loop. */
  patience: z
    .strictObject({
      quietInstructions: z.int().positive().optional(),
      hoursInAStep: z.number().positive().max(2000).optional(),
    })
    .optional(),
});

export type BookMedium = z.infer<typeof bookMediumSchema>;
export type RunData = z.infer<typeof dataSchema>;
export type Story = z.infer<typeof storySchema>;
export type BookPart = z.infer<typeof bookPartSchema>;
export type RunBook = z.infer<typeof runBookSchema>;

/** A line of a program's halt table. */
export const haltMeaningSchema = z.object({
  /** Absent for a stop that every program of the system shares, such as the loader's. */
  program: z.string().optional(),
  when: stopSchema,
  meaning: z.string(),
  /** What the operator can do about it. The console offers each as a button. */
  replies: z
    .array(z.object({ say: z.string(), do: z.array(actionSchema).readonly().optional() }))
    .readonly()
    .optional(),
  /** The id of the fact that says how well it is known. */
  fact: z.string().optional(),
});

export type HaltMeaning = Readonly<z.infer<typeof haltMeaningSchema>>;
