// The guide, with a visitor who slips, waits and skips.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Random } from '../../common/random.ts';
import { syntheticDecks } from '../../programs/uniterm/host/samples.ts';
import { uploadFile } from '../../runs/room/uploads.ts';
import { writeMedium } from '../../tapes/formats/medium.ts';
import { runBook, sampleRun } from '../support/machines.ts';
import {
  acting,
  copyOf,
  DO_STEP,
  enter,
  FaultyStore,
  FULL_SPEED,
  fakeWallTime,
  newRoom,
  PUT_RIGHT,
  pressing,
  replayed,
  SKIP,
} from '../support/rooms.ts';
import { FIRST_RUNS, heed, outputsOf, putRight, wrongMoves } from '../support/slips.ts';

const isTheirTurn = ({ cue, share }) => cue.kind === 'act' && share.whose === 'operator';
const nextOf = ({ view }) => view.cue.actions[0]?.text;
const outputsIn = ({ room }) => outputsOf(room.job, room.session);
const setA = (value) => ({ type: 'register', name: 'a', value });

async function visit(run, request = {}, store = new FaultyStore()) {
  await newRoom(run, store, request);
  return Object.assign((await enter(store)).send(FULL_SPEED), { store });
}

async function at0171() {
  const visitor = (await visit('convair-search')).send(DO_STEP).settle();
  expect([visitor.view.stop.where, nextOf(visitor)]).toEqual(['P = 0171, A = 0000', 'Set A to 0002']);
  return visitor;
}

async function expectTheBooksAnswer(visitor, run = 'convair-search') {
  const { job, session } = await sampleRun(run);
  expect([heed(visitor), visitor.view.slip]).toEqual([true, undefined]);
  expect(outputsIn(visitor)).toEqual(outputsOf(job, session));
}

/** A visitor who hangs the reels, and the same run with nobody there. The uniterm index takes its steps on fewer cards. */
async function visitByHand(run) {
  if (run !== 'uniterm-index') return [await visit(run, { mountsByHand: true }), await sampleRun(run)];
  const decks = Object.entries(syntheticDecks(1000, 1960)).map(([role, [make]]) => [role, writeMedium(make())]);
  const store = new FaultyStore();
  for (const [at, [, bytes]] of decks.entries()) store.write(uploadFile(at), bytes);
  const questions = ['acoustic cable'];
  const request = { mountsByHand: true, uploads: decks.map(([role]) => ({ role, name: role })), questions };
  return [await visit(run, request, store), await runBook(run, { ...Object.fromEntries(decks), questions })];
}

test.each(FIRST_RUNS)('%s: a wrong move at every step and in every wait leads on to the same answer', async (run) => {
  const random = new Random(fc.readConfigureGlobal().seed + run.length);
  fakeWallTime(5);
  const [visitor, { job, session, answers }] = await visitByHand(run);
  const slippedAt = new Set();
  const placeOf = ({ cue, actions }) => `${cue.step} ${cue.kind === 'act' ? cue.actions[0].text : actions && cue.kind}`;
  const isFresh = (view) => (isTheirTurn(view) || view.cue.kind === 'run') && !slippedAt.has(placeOf(view));
  while (heed(visitor, isFresh, 0) && visitor.view.cue.kind !== 'done') {
    const { view } = visitor;
    slippedAt.add(placeOf(view));
    const isWanted = (move) =>
      JSON.stringify(move.actions?.[0]) === JSON.stringify(view.cue.actions[0]?.action ?? null);
    for (let tries = 0; visitor.view.actions === view.actions; tries++) {
      expect(tries).toBeLessThan(50);
      const move = random.pick(random.pick(wrongMoves(visitor)));
      if (!isWanted(move)) visitor.send(move);
    }
    // Some go on regardless, for a while.
    let frames = random.between(0, 4);
    heed(visitor, (now) => frames-- <= 0 || (isFresh(now) && (now.slip?.kind ?? 'harmless') === 'harmless'));
    putRight(visitor);
    expect(visitor.view.cue.kind).not.toBe('lost');
  }
  const theirSteps = job.steps.flatMap((step, index) => (step.attendant && !step.byHand ? [] : String(index)));
  expect([...slippedAt].map((place) => place.split(' ')[0])).toEqual(expect.arrayContaining(theirSteps));
  expect([visitor.view.cue.kind, visitor.view.slip]).toEqual(['done', undefined]);
  expect(outputsIn(visitor)).toEqual(outputsOf(job, session));
  expect(visitor.findings().answers.map(({ count }) => count)).toEqual(answers().map(({ hits }) => hits.length));
});

describe('a slip', () => {
  test('MASTER CLEAR at 0171 is explained, also in a reopened room, and is put right', async () => {
    const visitor = (await at0171()).send(pressing('master-clear'));
    const told = {
      kind: 'open',
      text: 'You pressed MASTER CLEAR, which stops, and clears the registers. The machine has lost its place, which was P = 0171, A = 0000.',
      undoes: 1,
    };
    expect([visitor.view.cue.kind, visitor.view.cue.actions, visitor.view.slip]).toEqual(['lost', [], told]);
    const again = await enter(copyOf(visitor.store));
    expect(again.view.slip).toEqual(told);
    expect([nextOf(again.send(PUT_RIGHT)), again.view.paused]).toEqual(['Set A to 0002', undefined]);
    await expectTheBooksAnswer(again);
    await replayed(again);
  });

  test('after START too early, the guide asks for the keys again', async () => {
    const visitor = (await visit('convair-search')).send(pressing('master-clear', 'start')).settle();
    expect([visitor.view.slip.kind, nextOf(visitor)]).toEqual(['harmless', 'Press MASTER CLEAR']);
    await expectTheBooksAnswer(visitor);
  });

  test('START at 0171 with A = 0 comes back there, and the guide picks up', async () => {
    const visitor = (await at0171()).send(pressing('start')).settle();
    expect([visitor.view.slip.kind, nextOf(visitor)]).toEqual(['harmless', 'Set A to 0002']);
    await expectTheBooksAnswer(visitor);
  });

  test('a register that was right and is spoilt is asked for again', async () => {
    const visitor = (await at0171()).send(acting(setA('0001')), acting(setA('0002')));
    expect([visitor.view.slip, nextOf(visitor)]).toEqual([undefined, 'Press START']);
    expect(nextOf(visitor.send({ type: 'flip', name: 'a', bit: 2 }))).toBe('Set A to 0002');
    const { actions } = visitor.view;
    expect(visitor.send({ type: 'flip', name: 'a', bit: 2, to: true }).view.actions).toBe(actions);
  });

  test('a key that only shows something is no slip', async () => {
    const visitor = (await visit('mcoag')).send(pressing('display', 'display-indicators', 'display-address'));
    expect([visitor.view.slip, nextOf(visitor)]).toEqual([undefined, 'Press CLEAR']);
  });

  test('a program that is stopped goes on with START', async () => {
    const visitor = (await visit('convair-search')).send({ type: 'speed', speed: 'crawl' }, DO_STEP, pressing('stop'));
    expect(visitor.settle().view.slip.text).toMatch(/START lets the program go on/);
    await expectTheBooksAnswer(visitor.send(pressing('start'), FULL_SPEED));
  });

  test('a reel that is taken off and put back is forgotten, and the cards must go in behind the program', async () => {
    const visitor = await visit('convair-search', { mountsByHand: true });
    const master = { type: 'mount', device: 'tm1', medium: 'master' };
    const told = { text: expect.stringMatching(/^You mounted master on TM-2/), blocks: true };
    expect(visitor.send(acting({ ...master, device: 'tm2' })).view.slip).toMatchObject(told);
    expect(visitor.send(acting({ type: 'unmount', device: 'tm2' })).view.slip).toBeUndefined();
    visitor.send(acting({ type: 'mount', device: 'reader', medium: 'cards' }, master));
    expect(heed(visitor)).toBe(false);
    await expectTheBooksAnswer(visitor.send(PUT_RIGHT));
  });

  test("MCOAG's two reels swapped: the run has failed, and has no answer until it is put right", async () => {
    const visitor = await visit('mcoag');
    const off = ['a5', 'a7'].map((device) => ({ type: 'unmount', device }));
    const on = (device, medium) => ({ type: 'mount', device, medium, ring: true });
    heed(visitor.send(acting(...off, on('a5', 'dictionary'), on('a7', 'master'))));
    expect(visitor.findings()).toMatchObject({ answers: undefined, losses: [expect.stringMatching('A TAPE ENDED')] });
    expect(visitor.view.slip.text).toMatch('mounted dictionary on A5');
    expect((await replayed(visitor)).failure).toBe('MCOAG printed an error, and gave up its job.');
    await expectTheBooksAnswer(visitor.send(PUT_RIGHT), 'mcoag');
  });

  test('START on an unloaded UNIVAC is said to be wrong, and cannot be skipped through', async () => {
    fakeWallTime(20);
    const visitor = (await enter(await newRoom('uniterm-hyphens'))).send(pressing('start'), SKIP);
    expect(visitor.view.slip.text).toMatch(
      /^You pressed START too soon: first press GENERAL CLEAR. The machine is run/,
    );
    expect(visitor.view.wait).toMatchObject({ meanwhile: undefined, canSkip: false, isHurried: false });
    expect(nextOf(visitor.send(pressing('clear')))).toBe('Press INITIAL READ');
    await expectTheBooksAnswer(visitor.send(FULL_SPEED), 'uniterm-hyphens');
  });

  test("another deck's answers do not take the words of the book's questions", async () => {
    const visitor = await visit('mcoag', { mountsByHand: true });
    const { name } = visitor.bringIn('reader', 'mine.txt', Buffer.from('QUERY\n(5TP)\n\n\n'));
    heed(visitor.send(acting({ type: 'mount', device: 'reader', medium: name })));
    expect([visitor.view.slip.kind, visitor.findings().answers[0].asked]).toEqual(['past', undefined]);
  });

  test.each([
    [
      acting(setA('0001'), ...pressing('start').actions),
      /^You went on from P = 0171, A = 0001, where the step was to set A/,
    ],
    [acting({ type: 'unmount', device: 'tm3' }), /^You emptied TM-3, .* You can go on/],
  ])('%j is told in its own terms', async (move, told) => {
    expect((await at0171()).send(move).settle().view.slip.text).toMatch(told);
  });

  test("a line of one's own to SHOEBOX can be skipped through, and its answer is listed by its own words", async () => {
    const visitor = (await visit('shoebox')).send(DO_STEP).settle().send({ type: 'speed', speed: 'period' });
    visitor.send(acting({ type: 'type', device: 'typewriter', text: 'FIND COBOL\n' }));
    expect([visitor.view.slip.kind, visitor.view.wait.canSkip]).toEqual(['aside', true]);
    heed(visitor.send(FULL_SPEED));
    const asked = visitor.findings().answers.map((answer) => answer.asked);
    expect(asked.slice(0, 2)).toEqual(['FIND COBOL', expect.stringMatching(/^a word that begins "list"/)]);
  });

  test('paper that is torn off is not taken to be back when as much is printed again', async () => {
    const visitor = await visit('uniterm-hyphens');
    heed(visitor, ({ cue }) => cue.say.startsWith('Print file B'));
    heed(visitor.send(acting({ type: 'unmount', device: 'printer' })));
    expect([visitor.view.cue.kind, visitor.view.slip.text]).toEqual(['done', expect.stringMatching('emptied printer')]);
  });

  test('with no slip there is nothing to put right, and free-hand tells of none', async () => {
    const visitor = (await at0171()).send(PUT_RIGHT, { type: 'mode', mode: 'free' }, pressing('master-clear'));
    expect([visitor.refusals, visitor.view.slip]).toEqual([['There is nothing to put right.'], undefined]);
  });
});

describe('a wait', () => {
  test('says what is being read, and knows when it will end', async () => {
    const wall = fakeWallTime();
    const visitor = (await enter(await newRoom('convair-search'))).send(DO_STEP);
    while (visitor.view.clock < 20e9) {
      wall.now += 400;
      visitor.room.frame();
    }
    const { wait, clock } = visitor.view;
    expect(wait.activity).toMatch(/^Reading master on TM-1: block \d+ of \d+\.$/);
    expect(clock + wait.toGo).toBe((await sampleRun('convair-search')).session.halts[0].at);
    visitor.send(SKIP).settle();
    expect([nextOf(visitor), visitor.view.speed, visitor.view.wait]).toEqual(['Set A to 0002', 'period', undefined]);
  });

  test.each(['convair-search', 'mcoag', 'detrick-search', 'uniterm-hyphens', 'shoebox'])(
    '%s: skipped through or sat through, it has the bytes of the unattended run',
    async (run) => {
      const wall = fakeWallTime();
      const { job, session } = await sampleRun(run);
      for (const skips of [true, false]) {
        const visitor = await enter(await newRoom(run, undefined, { skipsPreparation: skips }));
        while (visitor.view.cue.kind !== 'done' || visitor.view.wait) {
          wall.now += 500;
          if (isTheirTurn(visitor.view)) visitor.send(DO_STEP, ...(skips ? [SKIP] : []));
          else visitor.room.frame();
        }
        expect(outputsIn(visitor)).toEqual(outputsOf(job, session));
        if (skips) expect(visitor.room.session.journal).toEqual(session.journal);
      }
    },
  );

  test('preparation is done for a visitor, unless they ask to do it', async () => {
    const visitor = (await enter(await newRoom('detrick-search', undefined, { skipsPreparation: true }))).settle();
    expect([visitor.view.cue.say, visitor.view.share]).toMatchObject([
      expect.stringMatching(/^Run IR08/),
      { turn: 1, turns: 3, hasBegun: false },
    ]);
    visitor.send({ type: 'prepare-by-hand' }).settle();
    expect([visitor.view.cue.say, visitor.view.share.turns]).toEqual([expect.stringMatching(/^Run IR04/), 7]);
  });
});

describe('the ending', () => {
  async function withCards(run, role, text) {
    const store = new FaultyStore();
    store.write('uploads/0', Buffer.from(text));
    const visitor = await enter(await newRoom(run, store, { uploads: [{ role, name: 'mine' }] }));
    heed(visitor.send(FULL_SPEED));
    return visitor;
  }

  test.each([
    ['mcoag', 'cards', 'QUERY\n(5TP)\n(5AC\n\n', 'a query that it could not read'],
    ['mcoag', 'cards', 'DELETE\n000001\n\nQUERY\n(13TP)\n\n', 'a query that it could not read'],
    ['convair-search', 'cards', '$ SEARCH 01\n      50    A+$\n$ END OF SEARCH 01\n$ EOJ\n', 'none of the questions'],
    ['detrick-search', 'cards', '01 AND     1745\n', 'none of the questions'],
  ])('%s has failed with the %s %j', async (run, role, text, why) => {
    expect((await withCards(run, role, text)).findings().failure).toMatch(why);
  });

  test('a step that cannot be done is named, and is not tried again', async () => {
    const visitor = await withCards(
      'detrick-restore',
      'master',
      writeMedium((await sampleRun('detrick-save')).output('master')),
    );
    expect([visitor.settle().view.cue.kind, visitor.refusals.length]).toEqual(['lost', 1]);
    expect(visitor.findings().failure).toMatch('cannot be done. There is no medium named search.');
  });

  test("a sample's story goes when the sample does", async () => {
    const { session } = await sampleRun('mcoag');
    const ownMaster = (await withCards('mcoag', 'master', writeMedium(session.contents('master')))).room.job;
    expect([ownMaster.story.text, ownMaster.story.cards.length]).toEqual([undefined, 2]);
    expect(ownMaster.data.map(({ standing }) => standing)).toEqual(['own', 'period']);
    expect((await withCards('mcoag', 'cards', 'QUERY\n(5TP)\n\n')).room.job.story.cards).toBeUndefined();
  });

  test('each hit knows its line of the paper', async () => {
    const visitor = await visit('detrick-search');
    heed(visitor);
    const hits = visitor.findings().answers.flatMap((answer) => answer.hits);
    const lines = hits.map(({ printed }) => visitor.paper(printed.device, printed.row, 1)[0].text);
    expect(lines).toEqual(['37734', '47630', '21138']);
  });

  test('a hit is found among the answers, and not in the listing of the file that was loaded', async () => {
    const store = new FaultyStore();
    store.write('uploads/0', Buffer.from('id,title,keywords\na,One,torpedo\nb,Two,radar'));
    const request = { uploads: [{ role: 'collection', name: 'books.csv' }], questions: ['torpedo'] };
    const visitor = await enter(await newRoom('mcoag', store, request));
    heed(visitor.send(FULL_SPEED));
    const queries = visitor.paper('printer', 0, 500).find(({ text }) => text.trim() === 'QUERIES');
    expect(visitor.findings().answers[0].printed.row).toBeGreaterThan(queries.row);
  });

  test('the hyphen run ends on the wrong list beside the mended one', async () => {
    const visitor = await visit('uniterm-hyphens');
    heed(visitor);
    const tails = ({ lines }) => lines.slice(-3).map(({ text, marked }) => `${text.slice(-4)}${marked ? '!' : ''}`);
    expect(visitor.findings().exhibits.map(tails)).toEqual([
      ['3162!', '2200', '1100!'],
      ['1100!', '2200', '3162!'],
    ]);
  });
});
