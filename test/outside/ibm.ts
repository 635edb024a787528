// npm run check-ibm -- FOLDER   Runs IBM's diagnostics, IBSYS, SORT and LISP from a folder that holds them. See docs/ibm-7090.md.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { IBM_026 } from '../../isa/characters/keypunch.ts';
import { readDeck } from '../../tapes/formats/deck.ts';
import { readTape } from '../../tapes/formats/tape/image.ts';
import { runBook } from '../support/machines.ts';
import { sharedPath } from '../support/outside.ts';
import { check, linesOf, pathOf } from './ibm-support.ts';
import { checkSystems } from './ibm-systems.ts';
import { checkUnits } from './ibm-units.ts';

/** What each prints when it passes. 9M05 makes this one report on SIMH's two simulators as well. */
const DIAGNOSTICS = {
  '9m01b': /^NOW PERFORMING DIAGNOSTIC 9M01$/,
  '9m02a': /^NOW PERFORMING DIAGNOSTIC 9M02$/,
  '9m03a': /^NOW RUNNING 9M03A -INDEXING TEST$/,
  '9m04a': /^$/,
  '9m05b': /^NOW PERFORMING DIAGNOSTIC 9M05\nTEST LOC 06174, OPN SPACE(.*\n){3}.*$/,
  '9m21a': /^NOW PERFORMING DIAGNOSTIC 9M21$/,
  '9s04la': /^.*\nPASS COMPLETE-9S04L-STORAGE TEST$/,
  '9s05la': /^.*\nPASS COMPLETE-9S05L-STORAGE TEST$/,
};

for (const [name, expected] of Object.entries(DIAGNOSTICS)) {
  const file = pathOf(`${name}.dck`);
  await check(name, [file], async () => {
    const run = await runBook('ibm-diagnostic', { cards: readDeck(readFileSync(file), file, { keypunch: IBM_026 }) });
    return run.outcome.status === 'done' && expected.test(linesOf(run).join('\n'));
  });
}

await checkUnits();
await checkSystems();

const tapes = ['ASYS1.BIN', 'ASYS8.BIN'].map(pathOf);
const source = sharedPath('golden/mcoag/34-65R.for');
const decks = existsSync(source)
  ? readdirSync(sharedPath('golden/mcoag')).filter((file) => file.endsWith('.cards'))
  : [''];
for (const deck of decks) {
  await check(`IBSYS compiles 34-65R and runs ${deck}`, [...tapes, source], async () => {
    const [system, library] = tapes.map((file) => readTape(readFileSync(file), file).tape);
    const cards = readFileSync(sharedPath(`golden/mcoag/${deck}`), 'utf8');
    const theirs = await runBook('ibsys', { system, library, job: readFileSync(source, 'utf8'), cards });
    const ours = linesOf(await runBook('mcoag', { cards }));
    const first = linesOf(theirs).indexOf('EXECUTION') + 1;
    return (
      theirs.outcome.status === 'done' && isDeepStrictEqual(linesOf(theirs).slice(first, first + ours.length), ours)
    );
  });
}
