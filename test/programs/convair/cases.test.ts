// The small inputs of test/cases/systems, and other slips of their kinds.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { finish, operate } from '../../../emulator/operator/unattended.ts';
import { DECKS } from '../../../programs/convair/host/decks.ts';
import { readRun } from '../../../runs/catalogue.ts';
import { fileInMemory } from '../../../runs/input-file.ts';
import { beginJob, prepareJob } from '../../../runs/job.ts';
import { card, recordsOf } from '../../reference/convair.ts';
import { prepare, runBook } from '../../support/machines.ts';
import { ROOT } from '../../support/outside.ts';

const read = (name) => readFileSync(join(ROOT, 'test/cases/systems', `convair-${name}`));
const searched = (inputs) => runBook('convair-search', { report: ['E,'], ...inputs });

test('200 terms in twelve inquiries all run', async () => {
  const run = await searched({ cards: read('200-terms.txt') });
  expect(run.printed.match(/ {6}40/g)).toHaveLength(200);
  expect([run.job.warnings, run.losses(), run.answers().length]).toEqual([[], [], 12]);
});

test('a weight of 4095 is a hit', async () => {
  const run = await searched({ cards: read('weight-4095.txt'), master: read('weight-4095.tap') });
  expect(recordsOf(run.output('hits'))).toEqual([expect.stringMatching(/0W014095$/)]);
});

test('a letter O for a zero is refused, with a code that is said to be ours', async () => {
  const run = await searched({ cards: read('letter-o.txt') });
  expect(run.losses()).toEqual([expect.stringMatching(/inquiry 01: error 0023.*the code is ours/)]);
  expect(run.answers().map(({ question }) => question)).toEqual([2]);
});

test('too many items on a card get a warning, and letters an error code', async () => {
  expect((await prepare('convair-search', { cards: read('lenient.txt') })).warnings).toEqual(
    [
      /card 2, column 49: there are 3 ranges, and the report allows 2/,
      /card 5, column 55: there are 4 ranges, and the report allows 3/,
      /card 8, column 58: there are 6 codes, and the report allows 5/,
      /card 11: error 0023/,
      /card 14: error 0023/,
    ].map((each) => expect.stringMatching(each)),
  );
});

test.each([
  ['not-ready-0202', '0202 0000'],
  ['not-ready-3621', '3621 0000'],
  ['not-ready-3570', '3570 0002'],
  ['3570-nonzero-a', '3570 0005'],
])('the book %s ends at %s', async (name, at) => {
  const job = await prepareJob(readRun(fileInMemory(name, read(`${name}.json`))));
  const { session, guide } = beginJob(job);
  expect([finish(operate(session, guide, job.halts)), `${session.p} ${session.a}`]).toEqual([{ status: 'done' }, at]);
});

const inquiry = (...cards) => ['$ SEARCH 01', ...cards, '$ END', '$ EOJ'];
const A = card(40, 'SHELL', 'A');

test.each([
  ['search', inquiry(card(9, 'NAS7-100$,NAS7-200$')), 2, 22],
  ['search', inquiry(card(11, 'SMITH, G. H., JONES, A. B.')), 2, 32],
  ['search', inquiry('      11   SMITH'), 2, 12],
  ['search', inquiry(card(40, ' SHELL', 'A'), card(50, 'A$')), 2, 13],
  ['search', inquiry(card(40, `${'W'.repeat(48)} MORE`, 'A'), card(50, 'A$')), 2, 62],
  ['search', inquiry(A, card(50, 'A$+A$')), 3, 15],
  ['convert', ['A,3399999', 'E,'], 1, 9],
  ['convert', ['D,OKDATEIN', 'A,339999', 'E,'], 1, 3],
  ['convert', ['D,0KDATEIN6B', 'A,339999', 'E,'], 1, 11],
  ['convert', ['D,0KDATEIN1968', 'A,339999', 'E,'], 1, 13],
  ['convert', ['A,339999', 'L,0KZZ    SS', 'E,'], 2, 11],
  ['merge', ['9999999'], 1, 7],
  ['merge', ['999999', '500000'], 2, undefined],
  ['update', ['0KACCESS  68N10001', 'E,'], 1, 1],
  ['update', ['UA12345', 'E,'], 1, 1],
  ['update', ['UA123456', '0KTITLE  EARLY', 'E,'], 2, 10],
  ['update', ['UA123456', `0KTITLE   ${'W'.repeat(61)}`, 'E,'], 2, 71],
])('a slip in the %s deck %j is named', (deck, cards, number, column) => {
  const warnings = DECKS[deck].check(cards.map((each) => each.padEnd(80)));
  expect(warnings.map((each) => [each.card, each.column])).toEqual([[number, column]]);
});
