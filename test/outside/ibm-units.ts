// IBM's diagnostics of the tapes, the channel, the card machines, the printer and the 704 modes.
// Each must print all the passes that it does on Cornwell's simulator, and no report but those named here.
import { isDeepStrictEqual } from 'node:util';
import { boot, check, linesOf, pathOf } from './ibm-support.ts';

const TAPES = '11111105117';
const CARD_MACHINES = '100017';
const PUNCH_ALONE = '100004';
/** With the sign key down, a diagnostic knows that it came from cards, and tests A1 too. */
const FROM_CARDS = '4';

const withKeys = (file, keys, starts = 1, decks = {}) => boot(file, { registers: [['keys', keys]], starts, decks });

const verdictsOf = (run) =>
  linesOf(run)
    .filter((line) => /PASS COMPLETE|TEST LOC|PROGRAM EXIT|ERROR OCC|BLAST OUT ERROR/.test(line))
    .map((line) => line.replace(/ +/g, ' ').replace(/^(TEST LOC|PROGRAM EXIT AT-) (\d+).*/, 'report $2'));

const gives = (run, ...verdicts) => isDeepStrictEqual(verdictsOf(run), verdicts);

const onUnits = (name, units) =>
  units.split(' ').map(([channel, unit]) => `${name} PASS COMPLETE CHN ${channel} TF 0${unit}`);

/** The operator takes the deck's last blank cards out of the reader, and puts these in. */
const readBack = (run, cards) => run.act({ type: 'unmount', device: 'reader' }).mount('reader', cards).start();

const DIAGNOSTICS = {
  '9t01a': async (file) => gives(await withKeys(file, FROM_CARDS + TAPES), ...onUnits('9T01', 'A2 A3 A4 B1 B2 A1')),
  '9t02b': async (file) =>
    gives(
      await withKeys(file, FROM_CARDS + TAPES),
      'PASS COMPLETE CHANNELS A AND B',
      '9T02 PASS COMPLETE - ALL UNITS CALLED',
    ),
  '9t03a': async (file) =>
    gives(
      await withKeys(file, FROM_CARDS + TAPES),
      ...onUnits('9T03', 'A1 B1 A2 B2 A3 A4'),
      '9T03 PASS COMPLETE ALL UNITS',
    ),
  async '9b01a'(file) {
    const cards = (await withKeys(file, PUNCH_ALONE)).output('punch');
    const run = readBack(await withKeys(file, CARD_MACHINES, 0), cards);
    return cards.cards.length === 72 && gives(run, '9B01-PASS COMPLETE');
  },
  // The two reports want the foot of the form sensed. Cornwell's simulator makes these and seven more.
  '9p01c': async (file) =>
    gives(
      await withKeys(file, CARD_MACHINES, 1, { a1: '~eof\n' }),
      '9P01 PART ONE, PASS COMPLETE ON CHANNEL A.',
      'report 10277',
      'report 11031',
      '9P01 PART TWO, PASS COMPLETE ON CHANNEL A.',
      '9P01 PASS COMPLETE ON ALL CHANNELS.',
    ),
  '9c01a': async (file) =>
    gives(await withKeys(file, CARD_MACHINES), 'PASS COMPLETE FOR CARD READER ON CHANNEL A 9C01'),
  '9c02a': async (file) =>
    gives(await withKeys(file, CARD_MACHINES), 'PASS COMPLETE FOR CARD READER ON CHANNEL A 9C02'),
  async '9r01a'(file) {
    const run = await withKeys(file, CARD_MACHINES);
    const compared = readBack(run, run.output('punch')).session.p;
    return compared === '01407' && gives(run.start(), 'PASS COMPLETE-9R01-ALL PUNCHES TESTED');
  },
  // Its errors are halts. A good pass loads the blank cards behind it.
  async '9comb'(file) {
    const run = await withKeys(file, '0');
    return (
      isDeepStrictEqual(
        run.session.halts.map(({ p }) => p),
        ['00017', '00001'],
      ) && gives(run)
    );
  },
};

export async function checkUnits() {
  for (const [name, passes] of Object.entries(DIAGNOSTICS)) {
    const file = pathOf(`${name}.dck`);
    await check(name, [file], () => passes(file));
  }
}
