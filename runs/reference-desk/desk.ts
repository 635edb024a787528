/**
 * A reference desk: it holds one person's bibliographies while they frame a question, and compares the systems on it.
 * It keeps nothing in any store. Whatever runs it gives it a thread, and stops its work by ending that thread.
 */
import { InputError } from '../../common/input-error.ts';
import { refusalIn } from '../../common/not-fetched.ts';
import { loadSystem } from '../../programs/systems.ts';
import { unpacked } from '../../tapes/formats/gzip.ts';
import { checkShape, parseJson } from '../../tapes/formats/json.ts';
import { MOST_MEDIUM_BYTES } from '../../tapes/limits.ts';
import { type Collection, collectionOf } from '../collection.ts';
import { checkComparison, compareOn, comparisonCsv, headingOf, systemsByYear } from '../comparison.ts';
import type { InputFile } from '../input-file.ts';
import { MemoryStore } from '../memory-store.ts';
import { runJob } from '../run-job.ts';
import { jsonLinesOf, sampleBibliography, sampleCollection } from '../sample-collection.ts';
import { type OpenFile, openCollection, openOnSystem } from './open-file.ts';
import {
  type Compared,
  type DeskAnswers,
  type DeskReply,
  deskRequestSchema,
  type Offers,
  type Scope,
} from './protocol.ts';
import { refuseOversize } from './sizes.ts';

export async function offers(): Promise<Offers> {
  const systems = await systemsByYear();
  return {
    systems: await Promise.all(
      systems.map(async (system) => ({ ...(await headingOf(system)), title: system.title, run: system.searching.run })),
    ),
    samples: systems.flatMap(({ name, bibliography }) => {
      if (!bibliography) return [];
      const { title, file, standing, about } = bibliography;
      return { name, title, file, standing, about };
    }),
  };
}

/** Keeps only what was last made, since each may be large. */
function latest<Value>(): (key: unknown, make: () => Value) => Value {
  let kept: { key: string; value: Value } | undefined;
  return (key, make) => {
    if (kept?.key !== JSON.stringify(key)) kept = { key: JSON.stringify(key), value: make() };
    return kept.value;
  };
}

export class Desk {
  private readonly files: (InputFile & { readonly size: number })[] = [];
  private pieces: Uint8Array<ArrayBuffer>[] = [];
  private readonly lastCollection = latest<Promise<Collection | undefined>>();
  private readonly lastFile = latest<Promise<OpenFile>>();
  private work = Promise.resolve();

  constructor(private readonly reply: (reply: DeskReply) => void) {}

  /** Takes a piece of a file, or a request as JSON. Settles when it has been dealt with. */
  receive(message: Uint8Array<ArrayBuffer> | string): Promise<void> {
    this.work = this.work.then(async () => {
      if (typeof message !== 'string') return void this.pieces.push(message);
      try {
        this.reply({ answer: await this.answer(message) });
      } catch (error) {
        this.reply({ refusal: refusalIn(error) });
      }
    });
    return this.work;
  }

  private async answer(message: string): Promise<DeskAnswers[keyof DeskAnswers]> {
    const request = checkShape(deskRequestSchema, parseJson(message, 'The request'), 'The request');
    switch (request.type) {
      case 'file':
        return this.keep(request.name);
      case 'survey':
        return (await this.open(request)).survey();
      case 'intake':
        return (await this.open(request)).intake();
      case 'punch':
        return (await this.open(request)).punch(request.question);
      case 'compare':
        return this.compare(request.system, await this.needed(request), request.question);
      case 'sample':
        return jsonLinesOf(await sampleBibliography(request.sample));
    }
  }

  /** It may unpack to no more than a room would take. */
  private async keep(name: string): Promise<null> {
    const whole = new Blob(this.pieces);
    this.pieces = [];
    refuseOversize([...this.files, { name, size: whole.size }]);
    const bytes = new Uint8Array(await whole.arrayBuffer());
    this.files.push({ name, size: whole.size, read: () => unpacked(bytes, name, MOST_MEDIUM_BYTES) });
    return null;
  }

  private collection({ sample, titleWords = false }: Scope): Promise<Collection | undefined> {
    return this.lastCollection([sample, titleWords, this.files.length], async () =>
      sample === undefined ? collectionOf([...this.files], titleWords) : sampleCollection(sample, titleWords),
    );
  }

  private async needed(scope: Scope): Promise<Collection> {
    const collection = await this.collection(scope);
    if (!collection) throw new InputError('Choose a bibliography or a sample.');
    return collection;
  }

  private open(scope: Scope): Promise<OpenFile> {
    const { system, sample, titleWords = false } = scope;
    return this.lastFile([system, sample, titleWords, this.files.length], async () => {
      if (system !== undefined) return openOnSystem(await loadSystem(system), await this.collection(scope));
      const examples = sample === undefined ? undefined : (await sampleBibliography(sample)).examples;
      return openCollection(await this.needed(scope), examples);
    });
  }

  private async compare(system: string, collection: Collection, question: string): Promise<Compared> {
    const reading = await checkComparison(collection, question);
    let seen: Omit<Compared, 'row' | 'csv'> = { hits: [], asked: [], cuts: [] };
    const host = await loadSystem(system);
    const row = await compareOn(host, collection, question, {
      run: async (job) => {
        const ending = await runJob(job, new MemoryStore(), {
          onStep: ({ step, steps }) => this.reply({ progress: `At work: step ${step + 1} of ${steps}` }),
        });
        const toldElsewhere = new Set([...reading.warnings, ...(job.advice ?? [])]);
        const cuts = [
          host.searching.remarks?.collection ?? [],
          job.warnings.filter((warning) => !toldElsewhere.has(warning)),
        ].flat();
        seen = { hits: ending.answers?.[0]?.hits ?? [], asked: job.asked ?? [], cuts };
        return ending;
      },
      pass: async () => {},
    });
    const header = comparisonCsv([]);
    return { ...seen, row, csv: { header, line: comparisonCsv([row]).slice(header.length) } };
  }
}
