/** A system's sample bibliography, read as a person's file would be. It goes by its system's name. */
import { InputError } from '../common/input-error.ts';
import type { SampleBibliography } from '../programs/system.ts';
import { loadSystem } from '../programs/systems.ts';
import { type Collection, collectionOf } from './collection.ts';
import { fileInMemory } from './input-file.ts';

export async function sampleBibliography(system: string): Promise<SampleBibliography> {
  const { bibliography } = await loadSystem(system);
  if (!bibliography) throw new InputError(`The system ${system} has no sample bibliography.`);
  return bibliography;
}

export const jsonLinesOf = ({ citations }: SampleBibliography) =>
  citations()
    .map((citation) => `${JSON.stringify(citation)}\n`)
    .join('');

export async function sampleCollection(system: string, titleWords = false): Promise<Collection | undefined> {
  const bibliography = await sampleBibliography(system);
  const { file, standing, about } = bibliography;
  const collection = collectionOf([fileInMemory(file, jsonLinesOf(bibliography))], titleWords);
  return collection && { ...collection, sample: { standing, about } };
}
