// npm run check-fap -- FOLDER   Assembles the sources of IBM's diagnostics, and has IBM's FAP judge ours. See docs/fap.md.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { machineType } from '../../emulator/machines/ibm7090/index.ts';
import { AssemblyError, assembleText } from '../../isa/assembler/assemble.ts';
import { linesOf } from '../../isa/assembler/macros.ts';
import { titleCards } from '../../isa/ibm7090/fap/card.ts';
import { FAP } from '../../isa/ibm7090/fap.ts';
import { readDeck } from '../../tapes/formats/deck.ts';
import { readTape } from '../../tapes/formats/tape/image.ts';
import { cardText, FAP_SOURCES, punchedBy, wordsOfCard } from '../support/fap.ts';
import { askFap } from './fap-judge.ts';
import { EVERY_MNEMONIC, randomSource } from './fap-sources.ts';

/** These have no deck of their own, and are published as part of another. */
const PART_OF = {
  '9ld01a': '9p02a',
  '9ld02a': '9m02a',
  '9ioma': '9b01a',
  '9depra': '9b03b',
  '9deprx': '9b53b',
  fastmpy: '9m02a',
};
/** Many decks have one or two of these after their own program. */
const ROUTINES = ['9ioma', '9depra', '9deprx'];
const MUST_BE_EQUAL = ['9p02a', '9b03b'];
const RANDOM_SOURCES = 10;
const MOST_SHOWN = 8;
const WORD = (1n << 36n) - 1n;

const pathOf = (file) => resolve(process.env.INIT_CWD ?? '.', process.argv[2] ?? '.', file);
const textOf = (name) => readFileSync(pathOf(`${name}.asm`), 'latin1');
const placed = (address, words) => words.map((word, at) => [address + at, word]);

function fail(message) {
  console.log(message);
  process.exitCode = 1;
}

function assembled(name) {
  try {
    return assembleText(FAP, textOf(name), `${name}.asm`);
  } catch (error) {
    if (!(error instanceof AssemblyError)) throw error;
    console.log(`${error.message.split('\n')[0]} (refused)`);
    return undefined;
  }
}

/** A deck's cards, and every word that its absolute cards load at each address. */
function published(name) {
  const file = pathOf(`${PART_OF[name] ?? name}.dck`);
  if (!existsSync(file)) return undefined;
  const cards = readDeck(readFileSync(file), file, machineType).cards.map(wordsOfCard);
  const loaded = new Map();
  for (const [head, sum, ...rest] of cards) {
    const words = rest.slice(0, Number((head >> 18n) & 0o37n));
    if (words.reduce((total, word) => total + word, head) % WORD !== sum % WORD) continue;
    for (const [address, word] of placed(Number(head & 0o77777n), words))
      loaded.set(address, [...(loaded.get(address) ?? []), word]);
  }
  return { cards, loaded };
}

/** Each word of ours that the deck lacks. A full card is matched with the deck's card that is most like it. */
function differences({ blocks }, { cards, loaded }) {
  return blocks.flatMap(({ address, words, isFull }) =>
    placed(address, words).flatMap(([at, word], index) => {
      const ours = words.slice(index - (index % 24)).slice(0, 24);
      const likeness = (card) => ours.filter((each, column) => each === card[column]).length;
      const theirs = isFull
        ? [cards.reduce((best, card) => (likeness(card) > likeness(best) ? card : best))[index % 24]]
        : (loaded.get(at) ?? []);
      return theirs.includes(word) ? [] : [{ at, word, theirs }];
    }),
  );
}

const tapeFiles = ['ASYS1.BIN', 'ASYS8.BIN'].map(pathOf);
const [system, library] = tapeFiles.filter(existsSync).map((file) => readTape(readFileSync(file), file).tape);
const tapes = library && { system, library };

async function explain(name, program, differing) {
  const lines = linesOf(textOf(name).toUpperCase());
  const source = ['       ABS', ...lines.slice(titleCards(lines))];
  const { listed = [] } = tapes
    ? await askFap(
        tapes,
        source.map((line) => line.replace(/[^ -~]|[!"_;]/g, ' ').slice(0, 72)),
      )
    : {};
  const isFaps = ({ at, word }) => listed.some(([address, theirs]) => address === at && theirs === word);
  const judged = tapes ? `; IBM's FAP gives our word for ${differing.filter(isFaps).length}` : '';
  console.log(`${name}: ${differing.length} of ${program.words.size} words differ from the deck${judged}`);
  for (const { at, word, theirs } of differing.slice(0, MOST_SHOWN)) {
    const { line, text } = program.lines.find(({ address, length }) => address <= at && at < address + length);
    const deck = theirs.map(FAP.formatWord).join(' or ') || 'nothing';
    console.log(`  line ${line}: ours ${FAP.formatWord(word)}, the deck ${deck}: ${text.slice(0, 36).trim()}`);
  }
}

const names = readdirSync(pathOf('.')).flatMap((file) => (file.endsWith('.asm') ? [file.slice(0, -4)] : []));
const programs = names.map((name) => [name, assembled(name)]).filter(([, program]) => program);
const shared = new Set(programs.flatMap(([name, { words }]) => (ROUTINES.includes(name) ? [...words.keys()] : [])));
const equal = [];
let compared = 0;
for (const [name, program] of programs) {
  const deck = published(name);
  const differing = deck && differences(program, deck);
  if (!deck) continue;
  compared++;
  const others =
    name in PART_OF ? [] : [...deck.loaded.keys()].filter((at) => !program.words.has(at) && !shared.has(at));
  if (differing.length > 0) await explain(name, program, differing);
  else if (others.length > 0)
    console.log(`${name}: the deck has all our words, and ${others.length} more, from ${FAP.formatAddress(others[0])}`);
  else equal.push(name);
}
console.log(
  `${programs.length} of ${names.length} sources assemble. ${compared} have a published deck, and ${equal.length} equal it:`,
);
console.log(equal.join(' '));
for (const name of MUST_BE_EQUAL)
  if (!equal.includes(name)) fail(`${name}: FAILED, or its source or its deck is missing`);

if (tapes) {
  const seed = Number(process.env.SEED ?? 1);
  const sources = [
    ...FAP_SOURCES.map(({ name, text, punched }) => [name, linesOf(text), punched]),
    ['every mnemonic', EVERY_MNEMONIC],
    ...Array.from({ length: RANDOM_SOURCES }, (_, each) => [`seed ${seed + each}`, randomSource(seed + each)]),
  ];
  for (const [name, lines, kept] of sources) {
    const program = assembleText(FAP, lines.join('\n'), name);
    const ours = punchedBy(program);
    const theirs = (await askFap(tapes, lines)).cards.map(cardText);
    const card = theirs.findIndex((each, index) => each !== ours[index]);
    if (isDeepStrictEqual([ours, kept ?? ours], [theirs, theirs]))
      console.log(`${name}: ${program.words.size} words, punched as IBM's FAP punches them`);
    else fail(`${name}: FAILED at card ${card + 1}\n  ours  ${ours[card]}\n  FAP's ${theirs[card]}`);
  }
} else console.log(`IBM's FAP was not run, for want of ${tapeFiles.join(' and ')}`);
