// Each halt that an operator or a fault can cause, at the report's P and A, with its recovery.
import { describe, expect, test } from 'vitest';
import { meaningOfStop } from '../../../emulator/operator/stops.ts';
import { assembleAsset } from '../../../programs/assembly.ts';
import { HALTS } from '../../../programs/convair/host/halts.ts';
import { system } from '../../../programs/convair/host/index.ts';
import { syntheticReels } from '../../../programs/convair/host/samples.ts';
import { TAPE_MARK, tapeOf } from '../../../tapes/media.ts';
import { card, convertItem, isrTape, linearItem, linearReel, recordsOf, withHeading } from '../../reference/convair.ts';
import { roomFor, runBook } from '../../support/machines.ts';
import { Draw } from './random.ts';

const draw = new Draw(11);
const ITEMS = Array.from({ length: 30 }, (_, index) => ({ ...draw.item(`67N${10_000 + index}`), title: 'TITLE' }));
const RECORDS = ITEMS.map((item, index) => convertItem(item, 500 - index));
const MASTER = isrTape(RECORDS);
const ALL = ['$ SEARCH 01', '$ END', '$ EOJ'];
const written = (room, device) => recordsOf(room.session.contents(device));

/** The machine is at this halt, and the halt table explains it. */
function expectHalt(room, at) {
  expect(room.at).toMatch(at);
  expect(room.machine.status.cause).toBe('program');
  expect(meaningOfStop(room.session, HALTS)).toBeDefined();
}

/** Leaves a reel one record past its load point, as an earlier job might. */
function moveOffLoadPoint(room, device) {
  const drive = room.machine.devices.get(device);
  if (drive.atBlankTape) drive.writeMark();
  else drive.read();
}

const afterCards = (count) => (room) => room.view('reader').hopper === count && !room.view('reader').moving;
const afterBlocks = (count) => (room) => room.view('tm1').record >= count;

describe('Search', () => {
  const ready = async (cards = ALL, master = MASTER) =>
    (await roomFor('convair-search'))
      .mount('tm1', master)
      .mount('tm3')
      .mount('reader', 'search')
      .mount('reader', cards)
      .boot();

  test('0171 and 0205: the next reel; any other answer halts again', async () => {
    const room = (await ready()).run();
    expectHalt(room, '0171 0000');
    expectHalt(room.start('0007'), '0171 0000');
    expectHalt(room.start('0001'), '0205 0000');
    expect(room.start().machine.status).toMatchObject({ kind: 'waiting', reason: 'TM-1 has unloaded its reel.' });
    expectHalt(room.mount('tm1', MASTER).run(), '0171 0000');
    expectHalt(room.start('0002'), '0320');
    expect(room.printed).toContain('HITS 60');
  });

  test('6552: the specs are entered; until they are, it waits', async () => {
    const room = (await ready([])).run();
    expectHalt(room, '6552 0000');
    expect(room.start().machine.status.reason).toBe('The hopper of the card reader is empty.');
    expectHalt(room.mount('reader', ALL).run(), '0171 0000');
  });

  test('6557: a misread card drops its inquiry with code 0000', async () => {
    const room = (await ready(['$ SEARCH 02', card(3, 'N'), '$ END', ...ALL]))
      .runUntil(afterCards(5))
      .fault('reader')
      .run();
    expectHalt(room, '6557 0001');
    expect(room.start().start('0002').printed).toMatch(
      /SEARCH 02 {2}ERROR 0000 {2}PROBLEM NOT ACCEPTED[^*]*\n\nSEARCH 01 {2}HITS 30/,
    );
  });

  test('3427: 16 tries on a parity error, then it is accepted', async () => {
    expectHalt((await ready()).fault('tm1', 15).run(), '0171 0000');
    const room = (await ready()).fault('tm1', 32).run();
    expectHalt(room, '3427 0004');
    expectHalt(room.start(), '3427 0004');
    expect(room.start('0000').start('0002').printed).toContain('HITS 30');
  });

  test('3570: SLJ-1 changes the output reel, and A says what is still wrong', async () => {
    const room = (await ready())
      .runUntil(afterBlocks(4))
      .flip('jump1')
      .runUntil(({ machine }) => machine.status.kind === 'halted', 1);
    expectHalt(room, '3570 0000');
    const again = () => room.press('start').runUntil(({ machine }) => machine.status.kind === 'halted', 1);
    expectHalt(again(), '3570 7777');
    room.flip('jump1', 'off');
    expectHalt(again(), '3570 0200');
    expectHalt(room.run().start(), '3570 0002');
    const first = written(room, 'tm3');
    moveOffLoadPoint(room.mount('tm3'), 'tm3');
    expectHalt(room.run().start(), '3570 0000');
    room.press('rewind', 'tm3').run().start().start('0002');
    expect(first.length).toBeGreaterThan(0);
    expect([...first, ...written(room, 'tm3')].map((record) => record.slice(8))).toEqual(
      RECORDS.map((record) => record.slice(8)),
    );
  });

  test('3570: with no reel on TM-3 at the start; a value set in A is shown once, and START goes on', async () => {
    const room = (await ready()).act({ type: 'unmount', device: 'tm3' }).run();
    expectHalt(room, '3570 0002');
    expectHalt(room.mount('tm3').start('0005'), '3570 0005');
    expect(written(room.start().start('0002'), 'tm3')).toHaveLength(30);
  });

  test.each([
    ['4302', card(1, '67N00000-67N99999')],
    ['4442', card(2, '60N00000-60N99999')],
    ['4566', card(3, 'N')],
  ])('%s: a record with no accession number is passed over', async (p, limit) => {
    const room = (
      await ready(['$ SEARCH 01', limit, '$ END', '$ EOJ'], isrTape([withHeading(1, ['0KTL0000']), RECORDS[0]]))
    ).run();
    expectHalt(room, `${p} 0000`);
    expect(room.start().start('0002').printed).toContain('HITS 1\n');
  });

  test('3672: a key with no data; 0330: a tape that is no IS&R file', async () => {
    const cards = ['$ SEARCH 01', card(11, 'SMITH'), '$ END', '$ EOJ'];
    expectHalt((await ready(cards, isrTape([withHeading(1, ['0KTL0000', '0KAUTHOR'])]))).run(), '3672');
    for (const length of [6, 2568])
      expectHalt((await ready(ALL, tapeOf([{ frames: new Uint8Array(length) }, TAPE_MARK]))).run(), '0330');
    expectHalt((await ready(ALL, isrTape([withHeading(1, Array(600).fill('3CFILLER'))]))).run(), '0330');
  });

  // The table is the heading at 100, the terms at 126, and at 133 the equation: . ( . A ) end
  test.each([
    ['5701', 0o100, '0007'],
    ['4207', 0o126, '0077'],
    ['4010', 0o135, '0005'],
    ['4013', 0o141, '0006'],
    ['4074', 0o141, '0007'],
    ['4117', 0o141, '0000'],
    ['4120', 0o141, '0001'],
    ['5565', 0o140, '0127'],
    ['5602', 0o134, '0135'],
    ['0272', 0o102, '0000'],
    ['0303', 0o103, '0000'],
  ])('%s guards the spec table', async (p, address, value) => {
    const room = (await ready(['$ SEARCH 01', card(40, 'A', 'A'), card(50, '(A)$'), '$ END', '$ EOJ'], isrTape([])))
      .run()
      .start('0001');
    room
      .act({ type: 'deposit', address: 0o10000 + address, value })
      .mount('tm1', MASTER)
      .start();
    expectHalt(room.at === '0171 0000' ? room.start('0002') : room, p);
    if (p === '4207') expectHalt(room.start(), '4211 0126');
  });

  test('a hit tape that passes its end marker goes on to another reel, and both are reported', async () => {
    const [master, master2] = syntheticReels(9000, 1).master.map((make) => make());
    const run = await runBook('convair-search', {
      master,
      master2,
      cards: ALL,
      report: ['F,8,9,76,0,1', 'P,1,8,ACCESS', 'R,OWN', 'E,'],
    });
    const listed = [...run.printed.matchAll(/LISTED (\d+)/g)].map(([, count]) => Number(count));
    expect([listed, run.output('hits-2').kind]).toEqual([[9000], 'tape']);
  });
});

describe('Convert', () => {
  const LINEAR = linearReel(ITEMS.map((item) => linearItem(item)));
  const ready = async (cards = ['A,000500', 'E,'], linear = LINEAR, inputs = {}) =>
    (await roomFor('convair-convert', inputs))
      .mount('tm1', linear)
      .mount('tm2')
      .mount('tm3')
      .mount('reader', 'convert')
      .mount('reader', cards)
      .boot();

  test('0462 and 0470 take the date; 0151, 0164 and 0220 change reels and go on', async () => {
    const room = (await ready(['D,0KDATEIN', 'A,000500', 'E,'])).run();
    expectHalt(room, '0462 0000');
    expectHalt(room.start('0101'), '0470 0000');
    expectHalt(room.start('0207'), '0151 0000');
    expectHalt(room.start('0001'), '0164 0000');
    expectHalt(
      room
        .mount('tm1', linearReel(['JUNK']))
        .start()
        .start('0002'),
      '0220',
    );
    expect(written(room, 'tm2')[0]).toContain('0KDATEIN0C681127');
    room
      .mount('tm1', linearReel([linearItem(ITEMS[0]), 'JUNK']))
      .mount('tm2')
      .start()
      .start('0002');
    expect(written(room, 'tm2')[0]).toContain('UA000469');
    expect(room.session.contents('tm3').records.map(({ frames }) => frames.length > 0)).toEqual([true, true, false]);
  });

  test.each([
    ['0202', 'tm1'],
    ['3621', 'tm2'],
  ])('%s: %s is off its load point', async (p, device) => {
    const room = await ready();
    moveOffLoadPoint(room, device);
    expectHalt(room.run(), `${p} 0000`);
    expect(written(room.press('rewind', device).start().start('0002'), 'tm2')).toEqual(RECORDS);
  });

  test.each([
    ['0202', 'tm1', LINEAR],
    ['3621', 'tm2', undefined],
  ])('%s: %s has no reel, at the start or after 0220', async (p, device, reel) => {
    const room = (await ready()).act({ type: 'unmount', device }).run();
    expectHalt(room, `${p} 0000`);
    expectHalt(room.start(), `${p} 0000`);
    expect(written(room.mount(device, reel).start().start('0002'), 'tm2')).toEqual(RECORDS);
    expectHalt(room.mount('tm1', LINEAR).mount('tm2').act({ type: 'unmount', device }).start(), `${p} 0000`);
  });

  test("0462 and 0470 ask again for what is not in the report's tables", async () => {
    const room = (await ready(['D,0KDATEIN6B', 'D,0KDATEIN', 'A,000500', 'E,'])).run();
    for (const month of ['0000', '0012', '0103', '7777', '4101']) expectHalt(room.start(month), '0462 0000');
    room.start('0102');
    for (const day of ['0033', '0302', '7777', '4000']) expectHalt(room.start(day), '0470 0000');
    expect(written(room.start('0301').start('0002'), 'tm2')[0]).toContain('0KDATEIN0C681231');
    expect(room.printed).toContain('D,0KDATEIN6B\n*** CARD IGNORED');
  });

  test('0323: a misread card; 2504: no A card; the job is started over', async () => {
    expectHalt((await ready()).runUntil(afterCards(2), 1).fault('reader').run(), '0323 0100');
    const room = (await ready(['A,000500', 'A,12X456', 'E,'])).run();
    expectHalt(room, '2504 0000');
    room.mount('reader', 'convert').mount('reader', ['A,000500', 'E,']).boot().run();
    expect(written(room.start('0002'), 'tm2')).toEqual(RECORDS);
  });

  test('1311: a parity error is accepted', async () => {
    const room = (await ready()).runUntil(afterBlocks(3)).fault('tm1').run();
    expectHalt(room, '1311 0004');
    expect(written(room.start('0000').start('0002'), 'tm2')).toEqual(RECORDS);
  });

  test('1335: the reel is taken off during a read', async () => {
    const room = await ready();
    while (room.view('tm1').motion !== 'reading') room.machine.advance(room.machine.clock.now + 1e6);
    expectHalt(room.act({ type: 'unmount', device: 'tm1' }).run(), '1335');
  });

  test('a block that is too long to be read whole does not give 1335', async () => {
    const reel = linearReel([linearItem(ITEMS[0]), 'X'.repeat(5000), linearItem(ITEMS[1])]);
    const room = (await ready()).mount('tm1', reel).run();
    expectHalt(room, '0151');
    expect(written(room.start('0002'), 'tm2').at(-1)).toContain('0KACCESS3C67N1003C01');
  });

  test('3603: SLJ-1 changes the output reel', async () => {
    const room = (await ready()).runUntil(afterBlocks(9)).flip('jump1').run();
    expectHalt(room, '3603 0000');
    const first = written(room, 'tm2');
    expectHalt(room.flip('jump1', 'off').start(), '3621 0000');
    room.mount('tm2').start().start('0002');
    expect(first.length).toBeGreaterThan(0);
    expect([...first, ...written(room, 'tm2')]).toEqual(RECORDS);
  });

  test('the three-cell patch takes the first record for data', async () => {
    const headless = linearReel(
      ITEMS.map((item) => linearItem(item)),
      [],
    );
    const convert = async (inputs) => written((await ready(undefined, headless, inputs)).run().start('0002'), 'tm2');
    expect(await convert({})).toHaveLength(29);
    expect(await convert({ changes: ['0137 0001 0001 0001'] })).toEqual(RECORDS);
    expect(await convert({ changes: ['137 1', '', '00140 0001', '0141 0001'] })).toEqual(RECORDS);
  });
});

describe('Merge', () => {
  const ACTIVITY = isrTape([convertItem(draw.item('68A10000'), 1)]);
  const ready = async (master = MASTER, activity = ACTIVITY, cards = ['999999']) =>
    (await roomFor('convair-merge'))
      .mount('tm1', master)
      .mount('tm2', activity)
      .mount('tm3')
      .mount('reader', 'merge')
      .mount('reader', cards)
      .boot()
      .run();

  test('0122, 1650, 1730 and 0341', async () => {
    const room = await ready();
    expectHalt(room, '0122 0000');
    expectHalt(room.start('0004'), '1650 0000');
    expectHalt(room.start('0001'), '1730 0000');
    expectHalt(room.start('0001'), '0341 0000');
  });

  test.each([
    ['1561', 'tm1'],
    ['1741', 'tm2'],
  ])('%s: a parity error on %s is accepted', async (p, device) => {
    const room = (await ready()).fault(device).start('0004');
    expectHalt(room, `${p} 0004`);
    expect(written(room.start('0000').start('0001').start('0001'), 'tm3')).toHaveLength(31);
  });

  test('2011: a misread SR card is put back; 2030: it has a letter', async () => {
    const room = (await ready()).fault('reader').start('0012');
    expectHalt(room, '2011 0100');
    expect(written(room.press('reread', 'reader').start('0000').start('0001'), 'tm3')[1]).toContain('UA999998');
    expectHalt((await ready(MASTER, ACTIVITY, ['99A999'])).start('0012'), /^2030 [0-3]/);
  });

  test('0211: SLJ-1 changes the output reel, and A says what is still wrong', async () => {
    const room = (await ready()).set('a', '0003').press('start').runUntil(afterBlocks(3)).flip('jump1').run();
    expectHalt(room, '0211 0000');
    expectHalt(room.start(), '0211 7777');
    expectHalt(room.flip('jump1', 'off').start(), '0211 0002');
    const first = written(room, 'tm3');
    moveOffLoadPoint(room.mount('tm3'), 'tm3');
    expectHalt(room.run().start(), '0211 0000');
    room.press('rewind', 'tm3').run().start().start('0001');
    expect([...first, ...written(room, 'tm3')]).toEqual(RECORDS);
    expect(room.printed).toMatch(/67N10000 - 67N100\d\d\n67N100\d\d - 67N10029/);
  });

  test('0211: with no reel on TM-3 at the start', async () => {
    const room = (await ready()).act({ type: 'unmount', device: 'tm3' }).start('0002');
    expectHalt(room, '0211 0002');
    expect(written(room.mount('tm3').start().start('0001'), 'tm3')).toEqual(RECORDS);
  });

  const unnumbered = RECORDS[0].replace('UA', 'ZZ');
  test.each([
    ['0431', '0004', RECORDS[0], MASTER],
    ['0525', '0004', withHeading(1, ['0KTL0000'])],
    ['1266', '0001', withHeading(1, ['0KTL0000'])],
    ['0572', '0004', RECORDS[0].replace('3C67N', '3C67B')],
    ['0615', '0014', unnumbered],
    ['1206', '0012', unnumbered],
  ])('%s: a record that option %s cannot take', async (p, option, record, activity = ACTIVITY) => {
    const room = (await ready(isrTape([record, RECORDS[1]]), activity)).start(option);
    expectHalt(room, p);
    expectHalt(room.start(), p);
  });
});

test('Exceptions: 0220 for a parity error, and 0230 for a tape of another kind', async () => {
  const ready = async (reel) =>
    (await roomFor('convair-exceptions')).mount('tm1', reel).mount('reader', 'exceptions-program').boot();
  const room = (await ready(MASTER)).fault('tm1').run();
  expectHalt(room, '0220 0004');
  expectHalt(room.start('0000'), '0200');
  expect(room.printed).toContain('EXCEPTIONS LISTED 30');
  for (const length of [6, 2568])
    expectHalt((await ready(tapeOf([{ frames: new Uint8Array(length) }, TAPE_MARK]))).run(), '0230');
});

test('Update: 0250 for the output reel, 0210 for a misread card, and 0240 at the end of a reel', async () => {
  const room = (await roomFor('convair-exceptions')).mount('tm1', MASTER).mount('reader', 'update');
  expectHalt(room.mount('reader', ['E,']).boot().run(), '0250 0002');
  expectHalt(room.mount('tm3').fault('reader').start(), '0210 0100');
  room.press('reread', 'reader').press('start').runUntil(afterBlocks(3)).flip('jump1').run();
  expectHalt(room, '0250 0000');
  const first = written(room, 'tm3');
  expectHalt(room.mount('tm3').start(), '0250 7777');
  expectHalt(room.flip('jump1', 'off').start(), '0240 0000');
  expect([...first, ...written(room.start('0001'), 'tm3')]).toEqual(RECORDS);
});

describe('the loader', () => {
  test('halts on a misread card, which is put back', async () => {
    const room = (await roomFor('convair-merge'))
      .mount('reader', 'merge')
      .boot()
      .runUntil(afterCards(5))
      .fault('reader')
      .run();
    expectHalt(room, '7314 0100');
    expectHalt(room.press('reread', 'reader').start(), '0122');
  });

  test('halts on a bad change card, and on a wrong check sum', async () => {
    expectHalt(
      (await roomFor('convair-merge', { changes: ['0137 0008'] })).mount('reader', 'merge').boot().run(),
      '7314 0002',
    );
    const room = await roomFor('convair-merge');
    const cards = room.session.shelf.get('merge').cards.map((each) => each.slice());
    cards[6][9] ^= 1;
    expectHalt(room.mount('reader', { kind: 'deck', cards }).boot().run(), '7314 0001');
  });
});

test('every line of the halt table stands at a halt instruction', async () => {
  const { session } = await roomFor('convair-merge');
  for (const { program, when } of HALTS.filter((halt) => halt.program)) {
    const { words } = assembleAsset(session.type, system.programs[program]);
    expect([program, when.p, words.get(Number.parseInt(when.p, 8))]).toEqual([program, when.p, 0o7700n]);
  }
});
