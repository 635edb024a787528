import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formFor, linkTo, tidied } from '../../web-console/client/links.ts';

const SITE = 'https://museum.test/tape/';

test('any questions come through a link as they were written', () => {
  fc.assert(
    fc.property(fc.array(fc.string({ unit: 'grapheme' }), { minLength: 1 }), (questions) => {
      const { hash } = new URL(
        linkTo(
          'mcoag',
          questions.map((question) => ['ask', question]),
        ),
        SITE,
      );
      expect(formFor('mcoag', hash.slice(hash.indexOf('?') + 1)).getAll('ask')).toEqual(questions);
    }),
  );
});

test('a link that would be misread is refused', () => {
  expect(() => formFor('mcoag', 'question=tanks')).toThrow('cannot carry “question”');
  expect(() => formFor('mcoag', 'speed=fast')).toThrow('can only be crawl, period, tenfold, full');
  expect(() => formFor('mcoag', 'title-words=off')).toThrow('can only be on.');
});

test.each([
  ['?run=mcoag&ask=a+b&embed', '?embed#/run/mcoag?ask=a+b'],
  ['?mode=watch&utm=x#/run/mcoag/by-hand?speed=full', '?utm=x#/run/mcoag/by-hand?mode=watch&speed=full'],
  ['?run=mcoag#/manual', '#/manual'],
  ['#/run/mcoag?ask=a&embed', '?embed#/run/mcoag?ask=a'],
  ['#/room/1?embed', '?embed#/room/1'],
  ['', ''],
])('the address %s', (address, read) => {
  expect(tidied(SITE + address).href).toBe(SITE + read);
});
