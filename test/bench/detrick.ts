// Every Fort Detrick run on a full file, and on a tenth of one. Each result is checked against the reference model.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { seriesName } from '../../emulator/operator/shelf.ts';
import { Library, NAME_ITEMS } from '../reference/detrick.ts';
import {
  answersIn,
  Cataloguer,
  cardsOf,
  catalogsIn,
  catalogsOf,
  five,
  listedIn,
  typingOf,
} from '../support/detrick.ts';
import { report, scratchFile, wholeRun } from './measure.ts';

const FULL = { documents: 14_000, codes: 12_999, changes: 2800, searches: 99, names: 70 };
const PACKS = ['pack1', 'pack2', 'pack3'];

const SHAPES = {
  usual: { descriptors: 10, common: 1, authors: 4 },
  largest: { descriptors: 48, common: 4, authors: 6, isLong: true },
};

const given = (role, lines) => ['--input', `${role}=${scratchFile(`${role}.txt`, `${lines.join('\n')}\n`)}`];
const taken = ({ out }, roles, extension) =>
  roles.flatMap((role) => ['--input', `${role}=${join(out, `${role}.${extension}`)}`]);
const fileOf = (run) => [...taken(run, PACKS, 'pack'), ...taken(run, ['abstracts'], 'tap')];
const bytesOf = ({ out }, file) => readFileSync(join(out, file));

function printedBy(run) {
  const boxes = [1, 2].map((box) => `${seriesName('box', box)}.txt`).filter((box) => existsSync(join(run.out, box)));
  return [...boxes, 'printer.txt'].map((file) => bytesOf(run, file)).join('');
}

/** Gives each run's figures, and whether it agreed with the model. */
async function everyRun(shape, share) {
  const [documents, codes, changes] = [FULL.documents, FULL.codes, FULL.changes].map((most) => Math.ceil(most * share));
  const [cataloguer, library, runs] = [new Cataloguer({ codes, ...shape }), new Library(), new Map()];
  const { random } = cataloguer;
  const checked = async (name, words, read, expected) => {
    const run = await wholeRun(`detrick-${name}`, ...words);
    runs.set(name, { ...run, agrees: isDeepStrictEqual(read(run), expected) });
    return run;
  };
  const printed = (read) => (run) => read(printedBy(run));
  const allCodes = Array.from({ length: codes }, (_, at) => five(at + 1));
  const thesaurus = (action, word) => allCodes.map((code) => `${action} ${code}  ${word} ${code}`);
  const listed = printed((text) => listedIn(text).sort());

  const first = cataloguer.additions(documents);
  const typed = [...given('descriptors', thesaurus('ADD', 'TERM')), ...given('documents', typingOf(first))];
  let file = fileOf(await checked('load', typed, listed, library.update(first)));

  const month = cataloguer.changes(library, changes, ['REP', 'ADD', 'CHG', 'DEL', 'CHA']);
  file = fileOf(await checked('update', [...file, ...given('typed', typingOf(month))], listed, library.update(month)));

  const renamed = thesaurus('REP', 'SUBJECT');
  const replaced = printed((text) => text.match(/^REP .*/gm));
  file = fileOf(await checked('thesaurus', [...file, ...given('cards', renamed)], replaced, renamed));

  const some = (count) => Array.from({ length: count }, () => random.pick(allCodes.slice(shape.common, 100)));
  const searches = Array.from({ length: FULL.searches }, (_, at) => [
    ['AND', [allCodes[0]]],
    ['OR', some(5)],
    [at % 2 ? 'NOR' : 'OR', some(3)],
  ]);
  const found = searches.map((cards) => library.search(cards));
  await checked('search', [...file, ...given('cards', cardsOf(searches))], printed(answersIn), found);

  const [records, kinds] = [[...library.records.values()], Object.entries(NAME_ITEMS)];
  const names = Array.from({ length: FULL.names }, (_, at) => {
    const [kind, [item]] = kinds[at % kinds.length];
    return [kind, random.pick(records)[item]];
  });
  const cards = names.map(([kind, name]) => kind.padEnd(11) + name);
  const named = names.map(([kind, name]) => library.named(kind, name));
  await checked('names', [...file, ...given('cards', cards)], printed(answersIn), named);

  const catalogs = catalogsOf(library, (code) => `SUBJECT ${code}`);
  await checked('catalogs', file, printed(catalogsIn), catalogs);

  const programsEnded = printed((text) => text.match(/SECTORS SAVED/g).length);
  const saved = await checked('save', file, programsEnded, 3);
  const packsOf = (run) => PACKS.map((pack) => bytesOf(run, `${pack}.pack`));
  const reels = taken(saved, ['master', 'search', 'thesaurus'], 'tap');
  await checked('restore', reels, packsOf, packsOf(runs.get('thesaurus')));
  return runs;
}

async function measureShape(name, shape) {
  const [tenth, whole] = [await everyRun(shape, 0.1), await everyRun(shape, 1)];
  for (const [run, { seconds, megabytes, agrees, record }] of whole) {
    const [growth, isRight] = [seconds / tenth.get(run).seconds, agrees && tenth.get(run).agrees];
    const hours = (record.emulatedSeconds / 3600).toFixed(1);
    const figure = `${seconds.toFixed(1)} s, ${megabytes} MB, ${growth.toFixed(1)} x a tenth; ${hours} h; ${isRight ? 'right' : 'WRONG'}`;
    const met = isRight && seconds < 60 && megabytes < 512 && growth <= 15;
    report(`detrick-${run}, 14,000 ${name} records`, figure, '60 s, 512 MB, 15 x', met);
  }
}

export async function bench() {
  for (const [name, shape] of Object.entries(SHAPES)) await measureShape(name, shape);
}
