/** JSON that a person supplied, checked against a schema. Errors name the file and the place. */
import type * as z from 'zod';
import { InputError, messageOf } from '../../common/input-error.ts';

const DEEPEST_NESTING = 64;
const MOST_FAULTS_LISTED = 5;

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

function isTooDeep(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth > DEEPEST_NESTING || Object.values(value).some((inner) => isTooDeep(inner, depth + 1));
}

export function checkShape<Shape>(schema: z.ZodType<Shape>, value: unknown, where: string): Shape {
  if (isTooDeep(value)) throw new InputError(`${where}: it is nested more than ${DEEPEST_NESTING} deep.`);
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const faults = describeIssues(result.error.issues).slice(0, MOST_FAULTS_LISTED);
  throw new InputError(faults.map((fault) => `${where}: ${fault}`).join('\n'));
}

export function parseJson(text: string, where: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const [, position] = /position (\d+)/.exec(messageOf(error)) ?? [];
    const before = text.slice(0, Number(position)).split('\n');
    const line = text.trimEnd().includes('\n') ? `line ${before.length}, ` : '';
    const place = position === undefined ? '' : ` at ${line}column ${(before.at(-1) ?? '').length + 1}`;
    throw new InputError(`${where}: this is not sound JSON${place} (${messageOf(error).slice(0, 120)}).`);
  }
}

/** For the product's own formats, whose `format` field gives their version. */
export function readVersioned<Shape>(schema: z.ZodType<Shape>, format: string, text: string, file: string): Shape {
  const value = parseJson(text, file);
  const found = (value as { format?: unknown } | null)?.format;
  if (found === format) return checkShape(schema, value, file);
  const isLater = typeof found === 'string' && found.split('/')[0] === format.split('/')[0];
  throw new InputError(
    isLater ? `${file}: format ${found} needs a later release of Tapeworks.` : `${file}: "format" must be "${format}".`,
  );
}
