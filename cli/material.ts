/** A person's own material, as the commands and the library are given it. */
import { InputError } from '../common/input-error.ts';
import { type Collection, collectionOf } from '../runs/collection.ts';
import type { JobRequest } from '../runs/job.ts';
import type { OwnFiles } from '../runs/node/own-files.ts';

export interface Material {
  /** Role to file, or to several files. */
  readonly inputs?: Readonly<Record<string, string | readonly string[]>>;
  /** A bibliography, or several. */
  readonly collection?: string | readonly string[];
  /** Indexes the significant words of the titles too, and asks a phrase as the AND of its words. */
  readonly titleWords?: boolean;
}

export function pairs(texts: readonly string[] | undefined, form: string): [string, string][] {
  return (texts ?? []).map((text) => {
    const [, name, value] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
    if (name === undefined) throw new InputError(`"${text}" is not of the form ${form}.`);
    return [name, value];
  });
}

/** `input` holds the values of --input. */
export function requestFor(
  { input, inputs = {}, collection = [], titleWords }: Material & { readonly input?: readonly string[] },
  files: OwnFiles,
): Pick<JobRequest, 'inputs' | 'collection' | 'titleWords'> {
  const given = [...pairs(input, '--input ROLE=FILE'), ...Object.entries(inputs)];
  const bibliographies = [collection].flat().map((path) => files.file(path));
  return {
    inputs: given.flatMap(([role, paths]) => [paths].flat().map((path) => ({ role, file: files.file(path) }))),
    collection: collectionOf(bibliographies, titleWords),
    titleWords,
  };
}

export function requiredCollection(material: Material, files: OwnFiles): Collection {
  const { collection } = requestFor(material, files);
  if (!collection) throw new InputError('A comparison needs a collection.');
  return collection;
}
