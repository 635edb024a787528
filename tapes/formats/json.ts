/** JSON that a person supplied, checked against a schema. Errors name the file and the place. */
import * as z from 'zod';
import { InputError, messageOf } from '../../common/input-error.ts';
import { grouped } from '../../common/numbers.ts';
import { FromNewerRelease, isNewer } from '../../common/release.ts';
import { MOST_JSON_FIELDS, MOST_JSON_GROUPS, MOST_JSON_VALUES } from '../limits.ts';
import { exceeds } from './json-outline.ts';
import { placeIn } from './text.ts';

const DEEPEST_NESTING = 64;
const MOST_FAULTS_LISTED = 5;
const SHORT_LIST = 100;

type Issue = z.core.$ZodIssue;

/** Of a union's alternatives, the one that came nearest has the fewest unknown or missing fields at its top. */
function describeIssues(issues: readonly Issue[], within: readonly PropertyKey[] = []): string[] {
  return issues.flatMap((issue) => {
    const path = [...within, ...issue.path];
    if (issue.code === 'invalid_union' && issue.errors.length > 0) {
      const misfit = (each: readonly Issue[]) => each.filter((inner) => inner.path.length < 2).length;
      return describeIssues(issue.errors.toSorted((a, b) => misfit(a) - misfit(b))[0], path);
    }
    const place = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('');
    return [place === '' ? issue.message : `${place.replace(/^\./, '')}: ${issue.message}`];
  });
}

/** As z.array, but a long list is cut after its first bad item, or a fault might be built for each of a million. */
export function longList<Item>(item: z.ZodType<Item>): z.ZodType<Item[]> {
  return z.preprocess((values) => {
    if (!Array.isArray(values) || values.length <= SHORT_LIST) return values;
    const bad = values.findIndex((value) => !item.safeParse(value).success);
    return bad < 0 ? values : values.slice(0, bad + 1);
  }, z.array(item));
}

function refuseExcess(value: unknown, where: string, depth = 0): void {
  if (typeof value !== 'object' || value === null) return;
  if (depth > DEEPEST_NESTING) throw new InputError(`${where}: it is nested more than ${DEEPEST_NESTING} deep.`);
  const inner = Array.isArray(value) ? value : Object.values(value);
  if (inner !== value && inner.length > MOST_JSON_FIELDS) {
    throw new InputError(`${where}: an object holds at most ${grouped(MOST_JSON_FIELDS)} fields.`);
  }
  for (const each of inner) refuseExcess(each, where, depth + 1);
}

export function checkShape<Shape>(schema: z.ZodType<Shape>, value: unknown, where: string): Shape {
  refuseExcess(value, where);
  // Compiling a schema takes longer than checking a run book without.
  const result = schema.safeParse(value, { jitless: true });
  if (result.success) return result.data;
  const faults = describeIssues(result.error.issues.slice(0, MOST_FAULTS_LISTED)).slice(0, MOST_FAULTS_LISTED);
  throw new InputError(faults.map((fault) => `${where}: ${fault}`).join('\n'));
}

/** Counts before it builds, since the parser cannot be stopped, and takes the process with it if memory runs out. */
export function refuseLargeJson(text: string, where: string): void {
  if (text.length > MOST_JSON_GROUPS && exceeds(text, MOST_JSON_GROUPS, MOST_JSON_VALUES)) {
    const most = `${grouped(MOST_JSON_VALUES)} values, and ${grouped(MOST_JSON_GROUPS)} objects and lists`;
    throw new InputError(`${where}: one piece of JSON holds at most ${most}.`);
  }
}

export function parseJson(text: string, where: string): unknown {
  refuseLargeJson(text, where);
  try {
    return JSON.parse(text);
  } catch (error) {
    const [, position] = /position (\d+)/.exec(messageOf(error)) ?? [];
    const { line, column } = placeIn(text, Number(position ?? 0));
    const place = ` at ${text.trimEnd().includes('\n') ? `line ${line}, ` : ''}column ${column}`;
    throw new InputError(
      `${where}: this is not sound JSON${position === undefined ? '' : place} (${messageOf(error).slice(0, 120)}).`,
    );
  }
}

/**
 * For the product's own formats, whose `format` field gives their version. `formats` are those that this release
 * reads, newest first. What a newer release wrote is refused as such, before any field of it can be found strange.
 */
export function readVersioned<Shape>(
  schema: z.ZodType<Shape>,
  formats: string | readonly string[],
  text: string,
  file: string,
): Shape {
  const value = parseJson(text, file);
  const { format, tapeworks } = (value ?? {}) as { format?: unknown; tapeworks?: unknown };
  const known = [formats].flat();
  if (typeof tapeworks === 'string' && isNewer(tapeworks)) throw new FromNewerRelease(file, `release ${tapeworks}`);
  if (known.some((each) => each === format)) return checkShape(schema, value, file);
  const isLater = typeof format === 'string' && format.split('/')[0] === known[0].split('/')[0];
  throw isLater
    ? new FromNewerRelease(file, `format ${format}`)
    : new InputError(`${file}: "format" must be "${known[0]}".`);
}
