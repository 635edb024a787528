/**
 * A correction that could change a result, a count or a time raises its machine's revision. The old behaviour stays,
 * behind the correction's name, for the runs and rooms that were stored under an earlier one.
 */

/** What a record or room that names no revision was made under. */
export const FIRST_REVISION = 1;

export interface Correction {
  /** The revision that brought it in. */
  readonly revision: number;
  /** What is now right, in a sentence. */
  readonly corrects: string;
}

export interface Revisions<Name extends string = string> {
  readonly corrections: Readonly<Record<Name, Correction>>;
  /** What a new run uses. */
  readonly newest: number;
  /** Whether a machine, or the chassis of one of its parts, has a correction. */
  inForce(name: Name, machine: { readonly revision: number }): boolean;
}

export function revisionsOf<Name extends string = never>(
  corrections: Readonly<Record<Name, Correction>>,
): Revisions<Name> {
  return {
    corrections,
    newest: Math.max(FIRST_REVISION, ...Object.values<Correction>(corrections).map(({ revision }) => revision)),
    inForce: (name, machine) => machine.revision >= corrections[name].revision,
  };
}
