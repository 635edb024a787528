/** A run's decks, typing and programs, as the workshop opens and checks them. */
import { InputError } from '../common/input-error.ts';
import type { BookMedium } from '../emulator/operator/run-book.ts';
import type { ColumnKey } from '../isa/column-key.ts';
import { findAsset } from '../programs/assets.ts';
import { linesOfMedium } from '../tapes/formats/medium.ts';
import { namedRun, summariseRun } from './catalogue.ts';
import type { InputFile } from './input-file.ts';
import { gatherStock, prepareJob } from './job.ts';

export interface OpenedText {
  readonly sound: true;
  /** The run's own, for a person to alter. There are none where the run can do without. */
  readonly lines: readonly string[];
  /** The run's title. */
  readonly title: string;
  readonly form: 'deck' | 'text' | 'source';
  /** Absent where only the person's own program can say what the columns mean. */
  readonly key?: ColumnKey;
  /** Whether the check knows more of it than which characters it may hold. */
  readonly isUnderstood: boolean;
  /** Role to description: all the texts of the run, and the files that it cannot go without. */
  readonly texts: Readonly<Record<string, string>>;
  readonly needs: Readonly<Record<string, string>>;
}

const isText = ({ role, kind = 'deck' }: BookMedium) => role !== undefined && (kind === 'deck' || kind === 'text');

export async function openText(name: string, role: string): Promise<OpenedText> {
  const run = await namedRun(name);
  const { media, title } = run.book;
  if (!Object.hasOwn(media, role) || !isText(media[role])) {
    throw new InputError(`The run ${name} has no such text to edit.`);
  }
  const { source, check, kind = 'deck' } = media[role];
  const { inputs, needs } = summariseRun(run);
  const described = (roles: readonly string[]) => Object.fromEntries(roles.map((each) => [each, inputs[each]]));
  const { type, system, stock } = await gatherStock(run, {});
  const sample = () =>
    (needs.includes(role) ? [] : stock.of(role).slice(0, 1))
      .flatMap(({ load }) => linesOfMedium(load(), type.keypunch))
      .map((line) => line.trimEnd());
  return {
    sound: true,
    lines: source ? (findAsset(source) ?? '').trimEnd().split('\n') : sample(),
    title,
    form: source ? 'source' : kind === 'text' ? 'text' : 'deck',
    key: source ? type.dialect.key : (system?.keys[check ?? role] ?? system?.keys[kind]),
    isUnderstood: (source ?? check) !== undefined,
    texts: described(Object.keys(media).filter((each) => isText(media[each]))),
    needs: described(needs.filter((each) => each !== role)),
  };
}

/** All that would be said before the run, were it given this file for the role. */
export async function checkText(name: string, role: string, file: InputFile): Promise<readonly string[]> {
  const run = await namedRun(name);
  const request = { inputs: [{ role, file }] };
  if (summariseRun(run).needs.every((each) => each === role)) return (await prepareJob(run, request)).warnings;
  // The run cannot be made ready without its other files, but this one can still be read.
  const { stock } = await gatherStock(run, request);
  stock.of(role);
  return stock.warnings;
}
