import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convertItem, isrTape, merge, recordsOf, withHeading } from '../../reference/convair.ts';
import { roomFor, runBook } from '../../support/machines.ts';
import { Draw } from './random.ts';

const rangesIn = (printed) => printed.match(/\w{8} - \w{8}/g) ?? [];

function twoFiles(seed) {
  const draw = new Draw(seed);
  const accessions = [...new Set(Array.from({ length: draw.between(0, 120) }, () => draw.accession()))].sort();
  const files = [[], []];
  const share = draw.fraction();
  for (const accession of accessions)
    files[Number(draw.chance(share))].push(convertItem(draw.item(accession), draw.between(0, 999_999)));
  return files;
}

test('agrees with the model on random files of two reels each', async () => {
  const property = fc.asyncProperty(fc.nat(), fc.boolean(), async (seed, resequence) => {
    const [old, fresh] = twoFiles(seed);
    const reels = (records) => [isrTape(records.slice(0, 9), 13), isrTape(records.slice(9))];
    const [[master, master2], [activity, activity2]] = [reels(old), reels(fresh)];
    const run = await runBook('convair-merge', {
      master,
      master2,
      activity,
      activity2,
      ...(resequence && { cards: ['100050'] }),
    });
    const { records, ranges } = merge(old, fresh, resequence ? 100_050 : undefined);
    expect(recordsOf(run.output('new-master'))).toEqual(records);
    expect(rangesIn(run.printed)).toEqual(ranges);
  });
  await fc.assert(property, { numRuns: 25, endOnFailure: true });
});

test.each(Array.from({ length: 16 }, (_, option) => [option.toString(8).padStart(4, '0'), option]))(
  'option %s',
  async (a, option) => {
    const [old, fresh] = twoFiles(3);
    const room = (await roomFor('convair-merge')).mount('tm1', isrTape(old)).mount('tm2', isrTape(fresh)).mount('tm3');
    room.mount('reader', 'merge').mount('reader', ['999999']).boot().run().start(a);
    if ([0, 0o10, 0o11].includes(option)) {
      expect(room.at).toBe('0122 0000');
      return;
    }
    while (['1650 0000', '1730 0000'].includes(room.at)) room.start('0001');
    const { records, ranges } = merge(old, option & 4 ? fresh : [], option & 8 ? 999_999 : undefined);
    expect(room.at).toBe('0341 0000');
    expect(recordsOf(room.session.contents('tm3'))).toEqual(option & 6 ? records : []);
    expect(rangesIn(room.printed)).toEqual(option & 1 ? ranges : []);
  },
);

test('dummies pass through, and Search passes over them', async () => {
  const [old, fresh] = twoFiles(3);
  const dummy = withHeading(5, ['0KDUMMY ']);
  const merged = await runBook('convair-merge', {
    master: isrTape([dummy, ...old]),
    activity: isrTape([...fresh, dummy]),
  });
  const records = recordsOf(merged.output('new-master'));
  expect(records.filter((record) => record !== dummy)).toEqual(merge(old, fresh).records);
  const searched = await runBook('convair-search', {
    master: isrTape(records),
    cards: ['$ SEARCH 01', '      03    A,N,X', '$ END', '$ EOJ'],
  });
  expect(searched.printed).toContain(`HITS ${records.length - 2}\n`);
});
