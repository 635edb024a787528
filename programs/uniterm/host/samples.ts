/** A made-up deck of the paper's size, with its kinds of inconsistency, and the change cards that an editor would punch. */

import { once } from '../../../common/once.ts';
import { Random } from '../../../common/random.ts';
import { CONVERTER_PUNCH, XS3 } from '../../../isa/univac1/characters.ts';
import { punchDeck } from '../../../tapes/formats/text-deck.ts';
import type { Sample, Series } from '../../system.ts';
import { postingCard } from './cards.ts';

const DOCUMENTS = 990;
const words = (list: string) => list.split(',');
const QUALITIES = words(
  'ACOUSTIC,BRASS,CERAMIC,COPPER,ELECTRIC,GLASS,MAGNETIC,MINIATURE,NICKEL/CHROMIUM,NYLON,OPTICAL,RUBBER,SEALED,STEEL',
);
const THINGS = words(
  'BEARING,BRIDGE,CABLE,CAP,CLIP,CLOCK,CUP,DISC,FASTENER,GASKET,GAUGE,LAMP,PLUG,RELAY,SPRING,SWITCH,TUBE,WASHER,WIRE',
);
const ASPECTS = words(
  ', TEST, DESIGN, STORAGE, TEMPERATURE & HUMIDITY TEST, VIBRATION TEST, 20 MM, 37 MM, INSPECTION, COATING, SHELF LIFE, PACKAGING, DRAWING, TOLERANCE',
);
const SLIPS: readonly ((term: string) => string)[] = [
  (term) => `${term}S`,
  (term) => term.replace('&', 'AND'),
  (term) => term.replace(' MM', 'MM'),
  (term) => term.replace(/^(\S+) (\S+)/, '$2, $1'),
];
const REFERENCES = ['R      CLIP - SEE FASTENER', 'R      STEEL WIRE - SEE ALSO STEEL CABLE'];

/** Where the editor would find a term in the lists. Only contract numbers, which get no cards, lie otherwise. */
const listKey = (card: string) => String.fromCharCode(...XS3.encode(card.padEnd(80)));

function syntheticCards(count: number, seed: number): { postings: string[]; changes(): string[] } {
  const random = new Random(seed);
  const styled = new Map<string, string>();
  const cards = new Set<string>();
  for (let made = 0; made < count; made++) {
    const document = 1 + Math.floor((made * Math.min(DOCUMENTS, Math.ceil(count / 16))) / count);
    const serial = document % 173 === 0 && made % 2 === 0 ? `${document}A` : String(document);
    const term = `${random.pickSkewed(QUALITIES)} ${random.pick(THINGS)}${random.pickSkewed(ASPECTS)}`;
    const written = random.chance(0.4) ? random.pick(SLIPS)(term) : term;
    const contract = `DA-${random.pick(['19', '36'])}-34-ORD-${random.between(10, 60)}00`;
    if (written !== term) styled.set(written, term);
    cards.add(postingCard(random.chance(0.02) ? contract : written, serial));
  }
  const changes = () => {
    const fileA = [...cards]
      .map((card) => [listKey(card), card.slice(0, 76).trimEnd()])
      .sort(([a], [b]) => (a < b ? -1 : 1));
    const terms = fileA.map(([, term]) => term);
    const frequencies = new Map<string, number>();
    for (const term of terms) frequencies.set(term, (frequencies.get(term) ?? 0) + 1);
    const card = (kind: string, at: number, term: string) => `${kind}${String(at + 1).padStart(5)} ${term}`;
    const narrowed = (term: string, at: number) =>
      (frequencies.get(term) ?? 0) > 25 && at % 2 === 0
        ? [card('A', at, (styled.get(term) ?? term) + ASPECTS[1 + (at % 13)])]
        : [];
    const restyled = (term: string, at: number) => (styled.has(term) ? [card('B', at, styled.get(term) ?? '')] : []);
    return [
      ...[...frequencies.keys()].flatMap(restyled),
      ...terms.flatMap((term, at) => (term.startsWith('DA-') ? [] : narrowed(term, at))),
      ...REFERENCES,
    ];
  };
  return { postings: [...cards], changes };
}

export function syntheticDecks(count: number, seed: number): Record<string, Series> {
  const made = once(() => syntheticCards(count, seed));
  return {
    cards: [() => punchDeck(made().postings, CONVERTER_PUNCH)],
    changes: [() => punchDeck(made().changes(), CONVERTER_PUNCH)],
  };
}

const SAMPLE_DECKS = syntheticDecks(16_000, 1960);

const sample = (name: string, cards: number, about: string): Sample => ({
  about,
  cards,
  standing: 'synthetic',
  series: () => SAMPLE_DECKS[name],
});

export const SAMPLES = {
  cards: sample('cards', 15_838, 'About 16,000 cards, each with one term of one of 990 reports'),
  changes: sample('changes', 3472, 'The cards that correct them'),
};
