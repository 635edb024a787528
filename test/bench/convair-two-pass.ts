// What a rough cut saves, for several kinds of batch. Section 4.6 says "more than half" on complex inquiries.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Random } from '../../common/random.ts';
import { syntheticReels } from '../../programs/convair/host/samples.ts';
import { labelOf } from '../../programs/convair/host/spec-cards.ts';
import { SYNTHETIC_TERMS, syntheticItems } from '../../programs/convair/host/synthetic.ts';
import { writeMedium } from '../../tapes/formats/medium.ts';
import { specDeck } from '../reference/convair.ts';
import { report, scratchFile, wholeRun } from './measure.ts';

const REELS = 2;
const CITATIONS = 7500 * REELS;
const INQUIRIES = 12;

/** Drawn from the first list, a phrase is as likely to be asked for as it is common. From the second, most are rare. */
const COMMON = Array.from(syntheticItems({ count: 5000, seed: 9, firstYear: 68, lastYear: 68 }), ({ terms }) =>
  terms.at(-1).slice(1),
);
const RARE = [...new Set(COMMON)];

/** Each inquiry needs its first term, and one of its others. The first terms do not depend on the others. */
function batch({ terms: termCount, leading, more = () => ({}) }) {
  const [leads, random] = [new Random(1), new Random(2)];
  return Array.from({ length: INQUIRIES }, (_, index) => {
    const texts = new Set([leads.pick(leading)]);
    while (texts.size < Math.floor((termCount + index) / INQUIRIES)) texts.add(random.pick(SYNTHETIC_TERMS));
    const terms = [...texts].map((text, at) => ({ text, label: labelOf(at) }));
    const others = terms.slice(1).map(({ label }) => label);
    return { number: index + 1, terms, equation: `A.(${others.join('+')})`, ...more(random) };
  });
}

/** Any inquiry's first term: the one rule for every kind, which loses no hit. */
function roughCut(inquiries) {
  const terms = inquiries.map(({ terms: [{ text }] }, at) => ({ text, label: labelOf(at) }));
  return [{ number: 1, terms, equation: terms.map(({ label }) => label).join('+') }];
}

const LANGUAGE_TESTS = () => ({
  fields: [
    { operator: '+', key: '0KXD**11' },
    { operator: '+', key: '0KXD**21' },
    { operator: '.', key: '0KXE01**' },
  ],
});
const AUTHORS = (random) => ({ authors: Array.from({ length: 3 }, () => `AUTHOR ${random.between(1, 9)}`) });

const KINDS = {
  '70 terms, rare phrases': { terms: 70, leading: RARE },
  '140 terms, rare phrases': { terms: 140, leading: RARE },
  '200 terms, rare phrases': { terms: 200, leading: RARE },
  '200 terms, common phrases': { terms: 200, leading: COMMON },
  '200 terms, single words': { terms: 200, leading: SYNTHETIC_TERMS },
  '70 terms and 36 authors, rare phrases': { terms: 70, leading: RARE, more: AUTHORS },
  '70 terms and 36 field tests, rare phrases': { terms: 70, leading: RARE, more: LANGUAGE_TESTS },
};

export async function measureTwoPasses() {
  const input = (role, name, content) => ['--input', `${role}=${scratchFile(name, content)}`];
  const deck = (role, inquiries) => input(role, `${role}.txt`, specDeck(inquiries).join('\n'));
  const shared = [
    ...syntheticReels(CITATIONS, 1).master.flatMap((make, at) => input('master', `two-${at}.tap`, writeMedium(make()))),
    ...input('report', 'no-report.txt', 'E,'),
  ];
  const searched = async (run, ...words) => {
    const { out, record } = await wholeRun(run, ...shared, ...words);
    const read = (file) => readFileSync(join(out, file), 'utf8');
    const minutes = record.emulatedSeconds / 60;
    return { minutes, answers: read('answers.csv'), kept: Number(/HITS (\d+)/.exec(read('printer.txt'))[1]) };
  };
  for (const [kind, recipe] of Object.entries(KINDS)) {
    const inquiries = batch(recipe);
    const one = await searched('convair-search', ...deck('cards', inquiries));
    const two = await searched('convair-two-pass', ...deck('cards', inquiries), ...deck('rough', roughCut(inquiries)));
    if (one.answers !== two.answers) throw new Error(`Two passes give other answers than one, for ${kind}.`);
    const percent = (share) => `${Math.round(100 * share)}%`;
    report(
      `Two passes: ${kind}`,
      `${one.minutes.toFixed(1)} to ${two.minutes.toFixed(1)} emulated minutes, ${percent(1 - two.minutes / one.minutes)} saved; the cut keeps ${percent(two.kept / CITATIONS)}`,
    );
  }
}
