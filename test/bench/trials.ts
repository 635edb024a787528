// Work that is timed from inside a process. measure.ts bundles this file as the product is bundled, and runs one trial.
import { batchCards, syntheticReels } from '../../programs/convair/host/samples.ts';
import { beginJob } from '../../runs/job.ts';
import { withKernel } from '../conformance/ibm7090.ts';
import { prepare, roomFor, runBook, withProgram } from '../support/machines.ts';
import { readJsonLines } from '../support/outside.ts';

const TIGHT_LOOP = ['TOP LDI 20', ' ADD 21', ' SCC 5252', ' STD 21', ' AOD 20', ' NZB TOP', ' ZJB TOP'].join('\n');
const SHOEBOX_SEARCHES = ['LIST* AND "DATA STRUCTURES"', 'ALGOL OR FORTRAN', 'SORT* NOT MERG*', 'PAGING', 'COMPIL*'];
const DETRICK_SEARCHES = [
  'information retrieval',
  '(simulation or paging) not virtual memory',
  'compilers and parsing or sorting',
  'operating systems or multiprogramming or time-sharing',
];
const FULL_BATCH = 99;

function timed(machine, work) {
  const [instructions, at, began] = [machine.instructions, machine.clock.now, performance.now()];
  work();
  return {
    seconds: (performance.now() - began) / 1000,
    instructions: machine.instructions - instructions,
    emulatedSeconds: (machine.clock.now - at) / 1e9,
  };
}

/** Works a book up to the step whose words begin so, or else to its end. */
function workUpTo({ session, guide }, words?) {
  for (let cue = guide.cue(); cue.kind !== 'done' && !cue.say.startsWith(words); cue = guide.cue()) {
    if (cue.kind === 'lost') throw new Error(`Lost at "${cue.say}"`);
    if (cue.kind === 'act') session.act(cue.actions[0]);
    else session.machine.advance(cue.until);
  }
}

const TRIALS = {
  kernel(kernel) {
    const machine = withKernel(kernel);
    return timed(machine, () => machine.advance(Number.POSITIVE_INFINITY));
  },

  async tightLoop() {
    const room = (await withProgram('cdc160a', TIGHT_LOOP)).boot().run(1e6);
    return timed(room.machine, () => room.run(1e8));
  },

  /** From the first block of a full reel to the halt at its end, which comes before the rewind. */
  async convairReel(terms, model) {
    const room = await roomFor('convair-search', {}, { model });
    room.mount('tm1', syntheticReels(7500, 1).master[0]()).mount('tm3');
    room.mount('reader', 'search').mount('reader', batchCards(terms)).boot();
    const began = room.runUntil(() => room.view('tm1').record > 0).machine.clock.now;
    return { ...timed(room.machine, () => room.run()), minutes: (room.session.halts[0].at - began) / 6e10 };
  },

  async shoebox(path) {
    const room = await runBook('shoebox', { collection: readJsonLines(path), typed: ['HELP'] });
    const search = (text) => room.act({ type: 'type', device: 'typewriter', text: `FIND ${text}\n` }).run();
    return { ...timed(room.machine, () => SHOEBOX_SEARCHES.forEach(search)), searches: SHOEBOX_SEARCHES.length };
  },

  /** IR08, the sort and IR09, once they are assembled and the collection is on the packs. */
  async detrick(path) {
    const questions = Array.from({ length: FULL_BATCH }, (_, at) => DETRICK_SEARCHES[at % DETRICK_SEARCHES.length]);
    const run = beginJob(await prepare('detrick-search', { collection: readJsonLines(path), questions }));
    for (const name of ['ir08', 'sort', 'ir09']) run.session.shelf.get(name);
    workUpTo(run, 'Put the deck of IR08');
    return timed(run.session.machine, () => workUpTo(run));
  },

  async univacSort() {
    const run = beginJob(await prepare('uniterm-list'));
    workUpTo(run, 'Sort the postings');
    return timed(run.session.machine, () => workUpTo(run, 'The program tape'));
  },
};

const [name, ...values] = JSON.parse(process.argv[2]);
console.log(JSON.stringify(await TRIALS[name](...values)));
