import fc from 'fast-check';
import { expect, test } from 'vitest';
import { system } from '../../../programs/convair/host/index.ts';
import { syntheticReels } from '../../../programs/convair/host/samples.ts';
import { convertItem, linearItem, linearReel, recordsOf, withHeading } from '../../reference/convair.ts';
import { runBook } from '../../support/machines.ts';
import { Draw } from './random.ts';

const CARDS = ['A,000100', 'E,'];
const dummy = (number) => withHeading(number, ['0KDUMMY ']);
const FULL = {
  fixed: '  68N10001'.padEnd(79),
  title: 'T',
  titleNote: 'N',
  history: 'H',
  subfields: [{ code: 40, text: 'I' }],
  authors: ['U'],
  corporate: 'ABCDEFGHO',
  reports: ['R'],
  contracts: ['C'],
  terms: [{ text: 'K' }],
};

async function convertBetweenGoodOnes(linear) {
  const run = await runBook('convair-convert', {
    linear: linearReel([linearItem(FULL), linear, linearItem(FULL)]),
    cards: CARDS,
  });
  const [before, record, after] = recordsOf(run.output('master'));
  expect([before, after]).toEqual([convertItem(FULL, 100), convertItem(FULL, 98)]);
  return { record, exceptions: recordsOf(run.output('exceptions')), printed: run.printed };
}

test('figure 3-1 becomes figure 3-2', async () => {
  const [record] = recordsOf((await runBook('convair-convert')).output('master'));
  // The figure, with its lost blanks put back. Characters 5 to 8 are bookkeeping that the scan does not explain.
  expect(record.match(/.{1,80}/g)).toEqual([
    'SS6H0000UA3399990KTL0-2)0KACCESS3C68A1003C01    0KDATEIN0C6803063KAERODY3CAERODY',
    '3CNAMICS3KAEROEL3CAEROEL3CASTICI3CTY    3KASTROD3CASTROD3CYNAMIC3CS     1KCOMPUT',
    '3CCOMPUT3CATION 1KCOMPUT3CCOMPUT3CERS   1KGAS DY3CGAS DY3CNAMICS1KGERMAN3CGERMAN',
    '3CY     1KHYPERS3CHYPERS3CONIC F3CLOW   3KTEST F3CTEST F3CACILIT3CIES   0KTITLE ',
    '3CPROGRE3CSS  RE3CPORT O3CF THE 3C AEROD3CYNAMIS3CCHE  V3CERSUCH3CSANSTA3CLT  GO',
    '3CETTING3CEN FOR3C THE  3CYEAR 13C966 / 3CAERODY3CNAMISC3CHE  VE3CRSUCHS3CANSTAL',
    '3CT  GOE3CTTINGE3CN,  TA3CETIGKE3CITSBER3CICHT 13C966/. 0KDESC203C0050  0KIMPR01',
    '3CPUBL- 3CAERODY3CNAMISC3CHE VER3CSUCHSA3CNSTALT3C, PLAC3C- GOET3CTINGEN3C, WEST',
    '3C GERMA3CNY,  D3CATE- 13C967. C3COLL- 33C8 P.  3CLANG- 3CIN GER3CMAN.  0KXA0111',
    '0KXB 1130KXC 2 20KXD115 0KXE32120KXF205 0KXG 51 0KXH    0KXI00380KXJ    0KDATPUB',
    '0C6700000KZZ    ',
  ]);
});

test('agrees with the model on random records, over two reels', async () => {
  const property = fc.asyncProperty(fc.nat(), async (seed) => {
    const items = new Draw(seed).items(24);
    const blocks = Array.from({ length: 12 }, (_, at) => linearItem(items[2 * at]) + linearItem(items[2 * at + 1]));
    const cards = ['I,ANY', 'D,0KWHEN  71', 'A,100010', 'L,0KZZ    3CSOURCE', 'L,0KEND', 'E,'];
    const run = await runBook('convair-convert', {
      linear: linearReel(blocks.slice(0, 5)),
      linear2: linearReel(blocks.slice(5)),
      cards,
    });
    const options = { dateIn: ['0KWHEN  ', '0C710306'], last: ['0KZZ    ', '3CSOURCE', '0KEND   '] };
    const expected = items.map((item, index) => convertItem(item, 100_010 - index, options));
    expect(recordsOf(run.output('master'))).toEqual(
      expected.map((record, index) => (record.length > 2400 ? dummy(100_010 - index) : record)),
    );
    for (const { frames } of run.output('master').records) expect(frames.length).toBeLessThanOrEqual(2560);
  });
  await fc.assert(property, { numRuns: 25, endOnFailure: true });
});

test('the sample masters are what Convert writes', async () => {
  const { linear, master } = syntheticReels(300, 7);
  const cards = ['D,0KDATEIN', 'A,999999', 'L,0KZZ', 'E,'];
  expect((await runBook('convair-convert', { linear: linear[0](), cards })).output('master')).toEqual(master[0]());
  expect((await runBook('convair-convert')).output('master')).toEqual(system.samples.activity.series()[0]());
});

test.each([
  [1, 80],
  [2, 100],
  [3, 116],
  [5, 108],
  [6, 112],
  [7, 104],
  [8, 92],
  [9, 84],
  [10, 96],
])('a field with no $ gives code %i, a dummy and an exception', async (code, address) => {
  const { record, exceptions, printed } = await convertBetweenGoodOnes(linearItem(FULL, address));
  expect(record).toBe(dummy(99));
  expect(printed).toContain(`SR 000099  68N10001  DUMMY RECORD  CODE ${String(code).padStart(2, '0')}`);
  expect(exceptions).toEqual([expect.stringMatching(/^SS.{6}UA000099.{8}0KACCESS3C68N100/)]);
});

test('a term of class 2 gives code 4', async () => {
  const { record, printed } = await convertBetweenGoodOnes(linearItem({ ...FULL, terms: [{ text: 'K', code: 2 }] }));
  expect([record, /CODE.*/.exec(printed)[0]]).toEqual([dummy(99), 'CODE 04']);
});

test('a record of 2,400 characters passes, and a longer one goes whole to the exception tape', async () => {
  const withTitle = (length) => ({ ...FULL, title: 'T'.repeat(length) });
  const longest = 6 * (300 - convertItem(FULL, 0).length / 8 + 1);
  expect((await convertBetweenGoodOnes(linearItem(withTitle(longest)))).record).toHaveLength(2400);
  for (const length of [longest + 1, 3500]) {
    const { record, exceptions, printed } = await convertBetweenGoodOnes(linearItem(withTitle(length)));
    expect([record, exceptions]).toEqual([dummy(99), [convertItem(withTitle(length), 99)]]);
    expect(printed).toContain('EXCEEDS 2400 CHARACTERS');
  }
});

test.each([[[41, 40]], [[40, 'X1']]])('imprint codes %j leave the imprint out, and keep the rest', async (codes) => {
  const subfields = codes.map((code) => ({ code, text: 'TEXT' }));
  const { record, exceptions } = await convertBetweenGoodOnes(linearItem({ ...FULL, subfields }));
  expect(record).toBe(convertItem({ ...FULL, subfields: [] }, 99));
  expect(exceptions).toEqual([
    withHeading(99, ['0KACCESS', '3C68N100', '3C01    ', '0KFAULTY', ...codes.map((code) => `3C${code}TEXT`)]),
  ]);
});

test('a block that is no record is reported and kept', async () => {
  const { record, exceptions, printed } = await convertBetweenGoodOnes('NONSENSE');
  expect([record, exceptions]).toEqual([dummy(99), [withHeading(99, ['0KFAULTY', '3CNONSEN', '3CSE    '])]]);
  expect(printed).toContain('CODE 11');
});

test('a collection keeps its accession numbers, and intake.csv accounts for every change', async () => {
  const collection = [
    { id: '68N10934', title: '=1+1: Über $5', terms: ['x'.repeat(60)], corporate: 'Convair' },
    { id: '68N10934', year: 1970, abstract: 'text' },
    { id: '7', year: 1961, terms: Array.from({ length: 400 }, (_, index) => `term ${index}`) },
  ];
  const run = await runBook('convair-convert', { collection });
  const notes = run.job.papers['intake.csv'];
  expect(recordsOf(run.output('master'))[1]).toContain('0KTITLE 3C=1+1, 3CUBER 5');
  expect(notes).toContain("68N10934,title,changed,'=1+1: Über $5,");
  expect(notes).toMatch(
    /id,assigned,68N10934,70N00001[\s\S]*id,assigned,7,61N00007[\s\S]*terms,cut[\s\S]*abstract,left out[\s\S]*terms,left out/,
  );
  expect(run.printed).toContain('DUMMY RECORDS 0');
});
