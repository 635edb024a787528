/** The vocabulary that a question would be punched with. */
import { InputError } from '../common/input-error.ts';
import { loadSystem } from '../programs/systems.ts';
import type { Term } from '../programs/vocabulary.ts';
import { namedRun } from './catalogue.ts';
import { intakeWarnings } from './collection.ts';
import { gatherStock, type JobRequest } from './job.ts';

export interface TermList {
  /** In the order of their texts. */
  readonly terms: readonly Term[];
  readonly summary: readonly string[];
  readonly warnings: readonly string[];
}

export async function listTerms(
  name: string,
  request: Pick<JobRequest, 'inputs' | 'collection' | 'titleWords'>,
): Promise<TermList> {
  const { searching } = await loadSystem(name);
  const { inputs = [], collection } = request;
  const stray = inputs.find(({ role }) => !searching.fileRoles.includes(role));
  if (stray)
    throw new InputError(`The file of ${name} has no "${stray.role}". It has ${searching.fileRoles.join(', ')}.`);
  const { stock, reading, file } = await gatherStock(await namedRun(searching.run), request);
  const searched = file();
  const { terms } = searching.vocabulary(searched);
  const sample = collection || inputs.length > 0 ? [] : 'These are the terms of the sample.';
  return {
    terms: terms.toSorted((one, other) => (one.text < other.text ? -1 : 1)),
    summary: [reading?.summary ?? [], sample, searching.differs?.always ?? []].flat(),
    warnings: [intakeWarnings(reading, searched.intake), stock.warnings].flat(),
  };
}
