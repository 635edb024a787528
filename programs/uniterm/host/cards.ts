/** The two kinds of card: punching a bibliography as postings, and checking a person's decks. */
import { CONVERTER_PUNCH, PRINTABLE } from '../../../isa/univac1/characters.ts';
import { punchDeck } from '../../../tapes/formats/text-deck.ts';
import { IntakeLog } from '../../intake.ts';
import type { CardWarning, Intake } from '../../system.ts';
import { type IndexedCitation, indexTermsOf } from '../../title-words.ts';
import { MOST_CARDS } from './converter.ts';

export const TERM_COLUMNS = 76;
/** The index prints no more of a term. */
export const PRINTED_COLUMNS = 73;
const MOST_DOCUMENTS = 999;
const SERIAL = /^[1-9]\d{0,2}[A-Z]?$/;

export const postingCard = (term: string, serial: string) =>
  term.padEnd(TERM_COLUMNS) + (/\d$/.test(serial) ? serial.padStart(3) : serial.padStart(4));

/** Each volume numbers its documents afresh. */
export const numberIn = (volume: number, serial: string) => (volume === 1 ? serial : `${serial} in volume ${volume}`);

/** An id that is a serial number is kept, in the first volume. A volume ends at 999 numbers, or at the most cards of one index. */
export function unitermIntake(citations: readonly IndexedCitation[]): Intake {
  const log = new IntakeLog(PRINTABLE);
  const volumes = [{ cards: [] as string[], serials: new Set<string>() }];
  const documents = citations.map((citation) => {
    const { id } = citation;
    const fitted = new Set(indexTermsOf(citation).map((term) => log.fit(id, 'terms', term, PRINTED_COLUMNS)));
    fitted.delete('');
    if (fitted.size === 0) log.note(id, 'id', 'left out', id, '', 'it has no terms');
    return { id, terms: [...fitted], number: '' };
  });
  const file = (document: (typeof documents)[number], serial: string) => {
    const [volume, { terms }] = [volumes[volumes.length - 1], document];
    if (volume.serials.has(serial) || (volume.cards.length > 0 && volume.cards.length + terms.length > MOST_CARDS))
      return false;
    volume.serials.add(serial);
    for (const term of terms) volume.cards.push(postingCard(term, serial));
    document.number = numberIn(volumes.length, serial);
    return true;
  };
  const unnumbered = documents.filter(
    (document) => document.terms.length > 0 && !(SERIAL.test(document.id) && file(document, document.id)),
  );
  let serial = 0;
  for (const document of unnumbered) {
    const { id } = document;
    do {
      if (++serial > MOST_DOCUMENTS) {
        volumes.push({ cards: [], serials: new Set() });
        serial = 1;
      }
    } while (!file(document, String(serial)));
    log.note(id, 'id', 'assigned', id, String(serial), `a serial number in volume ${volumes.length}`);
  }
  return {
    media: {
      cards: volumes.map(
        ({ cards }) =>
          () =>
            punchDeck(cards, CONVERTER_PUNCH),
      ),
    },
    notes: log.notes,
    numbers: documents.map(({ number }) => number),
  };
}

export function checkPostings(cards: readonly string[]): CardWarning[] {
  return cards.flatMap((text, index) => {
    if (text.trim() === '') return [];
    const card = index + 1;
    if (text.slice(0, TERM_COLUMNS).trim() === '')
      return [{ card, column: 1, message: 'it has no term, and will be left out.' }];
    const message =
      'a serial number is 1 to 999, flush right in columns 77-79, with a letter or nothing in 80. The card will be left out.';
    return /^[ 0]*[1-9]\d*[A-Z ]$/.test(text.slice(TERM_COLUMNS)) ? [] : [{ card, column: 77, message }];
  });
}

export function checkChanges(cards: readonly string[]): CardWarning[] {
  const message = 'a change card is A or B and a location in columns 2-7, or R alone, and then a term from column 8.';
  const isSound = (text: string) => /^([AB] *0*[1-9]\d* *|R +)$/.test(text.slice(0, 7)) || text.trim() === '';
  return cards.flatMap((text, index) => (isSound(text) ? [] : [{ card: index + 1, column: 1, message }]));
}
