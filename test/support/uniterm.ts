// Uniterm jobs on reels of any length, and their comparison with the model.
import { expect } from 'vitest';
import { Random } from '../../common/random.ts';
import { machineType } from '../../emulator/machines/univac1/index.ts';
import { assemble } from '../../isa/assembler/assemble.ts';
import { PRINTABLE } from '../../isa/univac1/characters.ts';
import { programSupply } from '../../programs/assembly.ts';
import { findAsset } from '../../programs/assets.ts';
import { contentsOfSeries } from '../../programs/reading-back.ts';
import { postingCard } from '../../programs/uniterm/host/cards.ts';
import { converter } from '../../programs/uniterm/host/converter.ts';
import { system } from '../../programs/uniterm/host/index.ts';
import { finishedRun } from '../../runs/findings.ts';
import { changed, groupsOf, indexText, sorted } from '../reference/uniterm.ts';
import { prepare, runPrepared } from './machines.ts';

export const deckOf = (postings) => postings.map(({ term, serial }) => postingCard(term, serial));

/** Our programs and converter, counting so many blocks to a reel. */
const shortReels = new Map();

function withReelsOf(blocks) {
  const read = (path) => findAsset(path)?.replace(/^(REEL +EQU +)2000/m, `$1${blocks}`);
  const supply = (path) => programSupply(machineType, path, assemble(machineType.dialect, path, read));
  const programs = Object.entries(system.programs).map(([name, path]) => [name, supply(path)]);
  return { programs, converter: converter(blocks) };
}

/** As `prepare`, with short reels if their `blocks` are given. */
export async function prepareWith(blocks, name, inputs) {
  if (blocks === undefined) return prepare(name, inputs);
  if (!shortReels.has(blocks)) shortReels.set(blocks, withReelsOf(blocks));
  const short = shortReels.get(blocks);
  Object.assign(system, short.converter);
  const job = await prepare(name, inputs).finally(() => Object.assign(system, converter()));
  return { ...job, supplies: new Map([...job.supplies, ...short.programs]) };
}

export async function done(name, inputs = {}, blocks?) {
  const run = runPrepared(await prepareWith(blocks, name, inputs));
  expect(run.outcome).toEqual({ status: 'done' });
  const written = run.session.journal.flatMap(({ action }) => (action.blank ? (run.output(action.medium) ?? []) : []));
  const reels = written.map(({ records }) => records.length);
  expect(Math.max(...reels)).toBeLessThanOrEqual(blocks ?? 2000);
  return run;
}

export const reelsOf = ({ job, session }, name) => contentsOfSeries(finishedRun(job, session), name);

export const asInputs = (reels) => Object.fromEntries(reels.map((reel, at) => [`old-file${at || ''}`, reel]));

export const asOldFile = (run) => asInputs(reelsOf(run, 'file-a'));

/** Files A and B, each line as [term, serial or frequency, mark]. */
export function filesOf(text) {
  return text
    .split(/^.*LOCATION FILE.*$/m)
    .slice(1)
    .map((list) =>
      (list.replaceAll('\f', '').match(/^ +\d+ .*/gm) ?? []).map((line, at) => {
        expect(Number(line.slice(0, 12))).toBe(at + 1);
        return [line.slice(12, 96).trimEnd(), line.slice(96, 108).trim(), line.slice(108)];
      }),
    );
}

const listsOf = (fileA) => [
  fileA.map(({ term, serial }) => [term, serial, '']),
  groupsOf(fileA).map(([term, { length }]) => [term, String(length || ''), length > 25 ? '* OVER 25' : '']),
];

export function randomDeck(random, count) {
  const text = (length, from) => Array.from({ length }, () => random.pick([...from])).join('');
  const stems = Array.from({ length: 4 }, () => `K${text(75, 'AB--')}`);
  const term = (most = 76) =>
    (random.pick(stems).slice(0, random.between(1, most - 3)) + text(3, random.pick(['-1 ', PRINTABLE]))).trimEnd();
  const terms = [
    ...Array.from({ length: 1 + count / 4 }, () => term()),
    stems[0],
    stems[0].slice(0, 73),
    'ZZZZZZZZZZZZ',
    '%',
    '-1',
    '-2',
  ];
  const serial = () =>
    `${random.between(1, random.pick([9, 99, 999]))}${random.chance(0.1) ? random.pick([...'AIJRSZ']) : ''}`;
  return {
    term,
    postings: Array.from({ length: count }, () => ({ term: random.pickSkewed(terms), serial: serial() })),
  };
}

/** Takes a random deck through the three stages, each on the last one's reels, and through the whole job. */
export async function expectEveryStage(count, blocks?, seed = count) {
  const run = (name, inputs) => done(name, inputs, blocks);
  const random = new Random(seed);
  const { postings, term } = randomDeck(random, count);
  const cards = count > 0 ? deckOf(postings) : [''];
  const fileA = sorted(postings, true);
  const first = await run('uniterm-list', { cards });
  expect(filesOf(first.printed)).toEqual(listsOf(fileA));

  const some = (kind, { length }) =>
    Array.from({ length }, (_, at) => ({ kind, at: at + 1, term: random.chance(0.2) ? '' : term(73) })).filter(() =>
      random.chance(0.2),
    );
  const changes = [
    { kind: 'R', at: '', term: 'KA - SEE ALSO KB' },
    ...some('B', groupsOf(fileA)),
    ...some('A', fileA),
  ].reverse();
  const deck = changes.map(({ kind, at, term }) => `${kind}${String(at).padStart(5)} ${term}`);
  const second = await run('uniterm-changes', { ...asOldFile(first), changes: deck });
  const corrected = changed(fileA, changes);
  expect(filesOf(second.printed)).toEqual(listsOf(sorted(corrected, true)));
  expect(second.printed.match(/DELETED/g)?.length ?? 0).toBe(count + 1 - corrected.length);

  expect((await run('uniterm-final', asOldFile(second))).printed).toBe(indexText(corrected));
  expect((await run('uniterm-index', { cards })).printed).toBe(indexText(postings));
}
