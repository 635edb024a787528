import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formFor, linkTo, withLinkInHash } from '../../web-console/client/links.ts';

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
  expect(() => formFor('mcoag', 'speed=fast')).toThrow('must be one of crawl, period, tenfold, full');
});

test.each([
  ['?run=mcoag&ask=a+b&embed', '/tape/?embed#/run/mcoag?ask=a+b'],
  ['?mode=watch&utm=x#/run/mcoag/by-hand?speed=full', '/tape/#/run/mcoag/by-hand?mode=watch&speed=full'],
  ['?run=mcoag#/manual', `${SITE}?run=mcoag#/manual`],
  ['?embed#/run/mcoag?ask=a', `${SITE}?embed#/run/mcoag?ask=a`],
  ['', SITE],
])('the address %s', (address, read) => {
  expect(withLinkInHash(SITE + address)).toBe(read);
});
