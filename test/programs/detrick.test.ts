import { beforeAll, describe, expect, test } from 'vitest';
import { Random } from '../../common/random.ts';
import { CDC_BCD } from '../../isa/characters/bcd.ts';
import { punchRolls } from '../../programs/detrick/host/flexowriter.ts';
import { PackSet } from '../../programs/detrick/host/packs.ts';
import { tapeOf } from '../../tapes/media.ts';
import { isWithheld, Library, NAME_ITEMS } from '../reference/detrick.ts';
import { answersIn, cardsOf, catalogsIn, catalogsOf, five, listedIn, pagesOf } from '../support/detrick.ts';
import { done, FILE, fileOf, searchWithRoomFor, withWord } from '../support/detrick-runs.ts';
import { prepare, roomFor, runBook, sampleRun } from '../support/machines.ts';

const answers = ({ printed }) => answersIn(printed);

test("the report's example gives 37734 and 47630", async () => {
  const run = await done('detrick-search', { cards: ['01 AND     01745 02733', '02 AND     01745'] });
  expect(run.printed).toContain('SEARCH 01\n37734\n47630\n');
  expect(answers(run)[1]).toEqual(['21138', '37734', '47630']);
});

test.each(['names', 'update', 'thesaurus', 'catalogs', 'load', 'save', 'restore'])(
  'the sample run detrick-%s has no complaint',
  async (name) => {
    const { printed, outcome } = await sampleRun(`detrick-${name}`);
    expect(outcome).toEqual({ status: 'done' });
    expect(printed).toMatch(/PAGE 0001/);
    expect(printed).not.toMatch(/\*\*\*|^(RECORD|CARD) \d+[,:]? [A-Z]/m);
  },
);

/** An empty file whose search file has only four locations left at the fronts of its sectors. */
const NEARLY_FULL = { pack3: withWord({ kind: 'pack', sectors: new Map() }, 'nextLocation', 23_196) };

describe.each([
  [1, 'a new file', {}],
  [2, 'a search file that runs on to the backs of its sectors', NEARLY_FULL],
])('random months, seed %i, on %s', (seed, _, start) => {
  const random = new Random(seed);
  const library = new Library();
  const CODES = [1, 12999, 29, 6500, 64, 13, 777, 5000].map(five);
  const NAMES = ['SMITH', 'SMITH, J.', 'SMITHSON', 'ROE', 'R-1', 'R 2', '9/B', 'ZED'];
  const some = (least, most, make) => Array.from({ length: random.between(least, most) }, make);
  const words = (least, most) =>
    some(least, most, () => random.pick(['SOIL', 'AIR', 'A/B', '(X)', 'Q:1', '50%'])).join(' ');
  const searches = some(25, 25, () => [
    [random.pick(['AND', 'OR']), some(1, 3, () => random.pickSkewed(CODES))],
    ...some(0, 2, () => [random.pick(['AND', 'OR', 'BUT NOT', 'NOR']), some(1, 2, () => random.pick(CODES))]),
  ]);
  let file = start;

  function items(share) {
    const all = {
      3: words(1, 40),
      6: '1969',
      30: some(1, 5, () => random.pickSkewed(CODES)).join(' '),
      90: words(1, 190),
    };
    for (const item of Object.values(NAME_ITEMS).flat()) if (random.chance(0.3)) all[item] = random.pick(NAMES);
    for (const item of [4, 5, 91]) if (random.chance(0.05)) all[item] = 'S';
    return {
      ...Object.fromEntries(Object.entries(all).filter(() => random.chance(share))),
      1: random.chance(0.1) ? 'C' : 'U',
    };
  }

  function month(size, actions) {
    const [present, taken] = [[...library.records.keys()], new Set(library.records.keys())];
    const fresh = () => {
      const number = five(random.between(1, 99999));
      return taken.has(number) || !taken.add(number) ? fresh() : number;
    };
    return some(size, size, () => {
      const action = random.pick(actions);
      const number = action === 'ADD' ? fresh() : present.splice(random.between(0, present.length - 1), 1)[0];
      const share = { CHG: 0.3, CHA: 0, DEL: 0 }[action] ?? 0.9;
      return { action, number, to: action === 'CHA' ? fresh() : undefined, items: items(share) };
    });
  }

  const typing = (changes) =>
    changes.flatMap(({ action, number, to, items: { 1: mark, ...rest } }) => [
      `//01 ${mark}${action === 'ADD' && random.chance(0.5) ? '' : `//92${action}`}//02 ${number}${to ? `//02${to}` : ''}`,
      ...Object.entries(rest).map(
        ([item, text]) => `//${item.padStart(2, '0')} ${random.chance(0.5) ? text.toLowerCase() : text}`,
      ),
    ]);

  test('each accession list, and each search after it, agrees with the model', async () => {
    const ALL = ['ADD', 'REP', 'DEL', 'CHG', 'CHA'];
    for (const [size, actions] of [
      [150, ['ADD']],
      [70, ALL],
      [60, ['DEL']],
      [50, ALL],
      [90, ['ADD']],
    ]) {
      const changes = month(size, actions);
      const run = await ('pack3' in file
        ? done('detrick-update', { ...file, typed: typing(changes) })
        : done('detrick-load', { documents: typing(changes) }));
      const listed = library.update(changes);
      const withheld = (number) => isWithheld(library.records.get(number));
      const apart = pagesOf(run.printed, 'CLASSIFIED AND').flatMap((line) => /^\d{5}/.exec(line) ?? []);
      expect(run.printed).toContain(`${size} RECORDS READ, 0 REFUSED`);
      expect(run.printed).toContain(`HOLDS ${library.records.size} DOCUMENTS IN ${library.addressesUsed} ADDRESSES`);
      expect(listedIn(run.printed)).toEqual(listed.filter((number) => !withheld(number)));
      expect(apart).toEqual(listed.filter(withheld));
      file = fileOf(run);
      const found = answers(await done('detrick-search', { ...file, cards: cardsOf(searches) }));
      expect(found).toEqual(searches.map((cards) => library.search(cards)));
    }
    expect(library.search([['AND', [CODES[0]]]]).length).toBeGreaterThan(58);
    const counts = library.byDescriptor().map(([code, numbers]) => [code, numbers.length]);
    expect([...new PackSet((name) => file[name]).postings()]).toEqual(counts);
  });

  test('so do the searches that IR08 has no room for, and those among them', async () => {
    const cards = cardsOf(searches);
    const run = await searchWithRoomFor(400, {
      ...file,
      cards: [...cards.filter((_, at) => at % 3), ...cards.filter((_, at) => at % 3 === 0)],
    });
    const leftOver = [0, 1]
      .map((word) => run.word('LEFTOVER', word).toString(2))
      .join('')
      .replaceAll('0', '').length;
    expect(leftOver).toBeGreaterThan(10);
    expect(leftOver).toBeLessThan(searches.length);
    expect(answers(run)).toEqual(searches.map((each) => library.search(each)));
  });

  test('so do the searches by name', async () => {
    const asked = Object.keys(NAME_ITEMS).flatMap((kind) => NAMES.map((name) => [kind, name]));
    const run = await done('detrick-names', { ...file, cards: asked.map(([kind, name]) => kind.padEnd(11) + name) });
    expect(answers(run)).toEqual(asked.map(([kind, name]) => library.named(kind, name)));
  });

  test('so do the six catalogs', async () => {
    expect(catalogsIn((await done('detrick-catalogs', file)).printed)).toEqual(catalogsOf(library));
  });

  test('saved, and restored to new packs, the file is the same', async () => {
    const saved = fileOf(await done('detrick-save', file), ['master', 'search', 'thesaurus']);
    const restored = { ...file, ...fileOf(await done('detrick-restore', saved), FILE.slice(0, 3)) };
    const cards = ['SEARCH     RECORD', ...cardsOf(searches.slice(0, 5))];
    const [before, after] = [
      await done('detrick-search', { ...file, cards }),
      await done('detrick-search', { ...restored, cards }),
    ];
    expect(after.printed).toContain('ABSTRACT');
    expect(after.printed).toBe(before.printed);
    expect((await runBook('detrick-restore', { ...saved, search: saved.master })).printed).toContain(
      'WRONG TAPE LABEL',
    );
  });
});

test('the thesaurus is updated in place', async () => {
  const random = new Random(4);
  const meanings = new Map();
  let file = {};
  for (let round = 0; round < 4; round++) {
    const codes = new Set(Array.from({ length: 120 }, () => five(random.between(1, 200))));
    const cards = [...codes].map((code) => {
      const action = meanings.has(code) ? random.pick(['REP', 'DEL']) : 'ADD';
      if (action === 'DEL') meanings.delete(code);
      else meanings.set(code, `TERM ${code} OF ${round}`);
      return `${action} ${code}  ${meanings.get(code) ?? ''}`;
    });
    const deck = ['LIST       ALL', ...cards];
    const run = await ('pack1' in file
      ? done('detrick-thesaurus', { ...file, cards: deck })
      : done('detrick-load', { descriptors: deck, documents: ['//01//02 1'] }));
    file = fileOf(run);
    expect(pagesOf(run.printed, 'IR04').slice(0, -1)).toEqual([...meanings].map((entry) => entry.join('  ')).sort());
  }
});

describe('bad input', () => {
  let file = {};
  beforeAll(async () => {
    file = fileOf(await sampleRun('detrick-load'));
  });
  const found = async (run, code) =>
    answers(await done('detrick-search', { ...fileOf(run), cards: [`01 AND     ${code}`] }))[0];

  test('each bad record gets a message, and the good ones go on', async () => {
    const bad = [
      [`//02 1 //03 ${'x'.repeat(241)}`, 'ITEM 03 IS TOO LONG'],
      [`//02 2 //90 ${'x'.repeat(5000)}`, 'ITEM 90 IS TOO LONG'],
      ['//02 3 //06 19x9', 'ITEM 06 IS NOT NUMERIC'],
      ['//02 4a', 'ITEM 02 IS NOT NUMERIC'],
      ['//02 5 //92 FIX', 'ITEM 92 IS AN UNKNOWN ACTION'],
      ['//02 6 //77 x', 'ITEM 77 IS NOT AN ITEM'],
      ['//02 7 //03 a //03 b', 'ITEM 03 IS GIVEN TWICE'],
      ['//02 37734', 'ALREADY IN THE FILE'],
      ['//02 99', 'AN EARLIER RECORD'],
      ['//02 8 //92REP', 'NOT IN THE FILE'],
      ['//02 21138 //92CHA //02 37734', 'ALREADY IN THE FILE'],
      ['//03 x', 'IS MISSING'],
    ];
    const typed = [
      '//01u//02 99//30 00009',
      ...bad.map(([items]) => `//01u${items} //30 00009`),
      '//01u//02 9//30 13000',
      '//01u//02 10//30 9',
      '//01u//02 98//30 00009',
    ];
    const run = await done('detrick-update', { ...file, typed });
    for (const [at, [, message]] of bad.entries())
      expect(run.printed).toMatch(new RegExp(`^RECORD ${at + 2}[,:].*${message}`, 'm'));
    expect(run.printed).toContain('16 RECORDS READ, 14 REFUSED');
    expect(await found(run, '00009')).toEqual(['00098', '00099']);
  });

  test('a wrong or stale label stops the update before a pack is touched', async () => {
    const typed = ['//01u//02 1//30 01745'];
    const later = fileOf(await done('detrick-update', { ...file, typed }));
    const foreign = tapeOf([{ frames: CDC_BCD.encode('PAYROLL     0001') }]);
    for (const abstracts of [foreign, later.abstracts]) {
      const run = await runBook('detrick-update', { ...file, abstracts, typed });
      expect([run.outcome.status, run.printed]).toEqual(['stopped', expect.stringContaining('WRONG TAPE LABEL')]);
      expect(run.output('pack3').sectors.size).toBe(file.pack3.sectors.size);
    }
    expect((await runBook('detrick-search', { ...file, pack1: later.pack1 })).printed).toContain('NOT ONE SET');
  });

  test('a bad criteria card is named before the run, and cancels its search alone', async () => {
    const run = await done('detrick-search', {
      ...file,
      cards: ['01 AND     01745', '01 AND     2733', '02 XOR     01745', '03 OR      02733'],
    });
    expect(run.job.warnings).toEqual([
      expect.stringContaining('card 2, column 12'),
      expect.stringContaining('card 3, column 4'),
    ]);
    expect(run.printed).toMatch(/SEARCH 01\nNOT RUN.*SEARCH 02\nNOT RUN.*SEARCH 03\n27371/s);
  });

  test('a key that the Flexowriter lacks, a torn frame and a parity error are each reported', async () => {
    await expect(prepare('detrick-update', { typed: ['//01', 'a [b]'] })).rejects.toThrow('line 2, column 3');
    const month = punchRolls('//01u//02 1//03 x', 'month')[0];
    month.frames[month.frames.length - 22] = 0o003;
    expect((await done('detrick-update', { ...file, month })).printed).toMatch(/FRAME \d+ IS NOT IN THE CODE/);
    for (const [times, ending] of [
      [2, 'DOCUMENTS FOUND: 120'],
      [9, 'PARITY ERROR'],
    ]) {
      const room = await roomFor('detrick-catalogs', file);
      for (const unit of [1, 2, 3]) room.mount(`disk${unit}`, `pack${unit}`);
      room.mount('mt1', 'abstracts').fault('mt1', times).mount('reader', 'ir09').mount('reader', 'whole').boot().run();
      expect(room.printed).toContain(ending);
    }
  });
});
