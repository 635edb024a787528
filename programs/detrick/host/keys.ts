/** Keys to the cards and the typing, as common/criteria.asm, programs/ir04.asm and common/items.asm have them. */
import { type ColumnKey, columns, type KeyField, layout, matching } from '../../../isa/column-key.ts';

const LOST = "Ours: the report's appendices, which gave the layouts, are lost.";
const DETAIL = 'CITATION or RECORD, to print more of each hit than its number.';

/** Its word starts anywhere in columns 1 to 4. */
const worded = (name: string, words: string, example: string, means: string, ...fields: KeyField[]) =>
  layout(name, new RegExp(`^[\\d ]{0,3}(${words})`), example, columns(1, 11, 'card type', means), ...fields);

const CRITERIA: ColumnKey = {
  about:
    'A hit has every AND code, a code of each OR card, and no code of a BUT NOT or NOR card. A code is the five ' +
    "digits that stand for a subject in the library's thesaurus.",
  basis: LOST,
  layouts: [
    layout(
      'Criteria',
      /^[\d ]{0,3}(AND|OR|BUT NOT|NOR) /,
      '01 AND     01745 02733',
      columns(1, 2, 'search number', 'Cards with the same number make one search.'),
      columns(4, 10, 'operator', 'AND, OR, BUT NOT or NOR.'),
      columns(12, 80, 'codes', 'Five digits each, with blanks between.'),
    ),
    worded(
      'Requester',
      'NAME ',
      '   NAME    A READER',
      'NAME. The card may be left out.',
      columns(12, 72, 'requester', 'Who asked.'),
      columns(73, 80, 'detail', DETAIL),
    ),
    worded('Detail', 'SEARCH ', 'SEARCH     CITATION', 'SEARCH.', columns(12, 19, 'detail', `NUMBERS; or ${DETAIL}`)),
    worded(
      'Search by name',
      'AUTHOR |CORPORAT|CONTRACT|SERIES ',
      'AUTHOR     AUTHOR A',
      'AUTHOR, CORPORATE, CONTRACT or SERIES.',
      columns(12, 80, 'name', 'One whole name or number, as the file has it.'),
    ),
    worded('Whole file', 'UNITRECO', 'UNITRECORD', 'UNITRECORD: lists every record.'),
  ],
};

const THESAURUS: ColumnKey = {
  about: 'The thesaurus gives each subject a code of five digits. Each card changes one code.',
  basis: LOST,
  layouts: [
    layout(
      'Change',
      /^(ADD|REP|DEL) /,
      'ADD 01745  MICROBIOLOGY',
      columns(1, 3, 'action', 'ADD a code, REP to replace its meaning, or DEL to delete it.'),
      columns(5, 9, 'code', 'From 00001 to 12999.'),
      columns(12, 59, 'meaning', 'The subject, in words.'),
    ),
    layout(
      'Option',
      /^LIST/,
      'LIST       ALL',
      columns(1, 4, 'card type', 'LIST.'),
      columns(12, 18, 'extent', 'ALL, to print the whole thesaurus; or CHANGES.'),
    ),
  ],
};

const UP_TO_AN_ITEM = '(?:(?!//\\d\\d).)';
const item = (numbers: string, name: string, holds: string) =>
  matching(new RegExp(`(//(?:${numbers})${UP_TO_AN_ITEM}*)`), name, holds);

const UNIT_RECORDS: ColumnKey = {
  about:
    "A unit record is all that is known of one document. It was typed on a Flexowriter, a typewriter that punched paper tape, so it has no columns. An item runs from // and its number to the next; a line's end is a blank.",
  basis: `Items 01, 02 and 92, the abstract's length and the 48 descriptors are documented in Mahle and others, Information Retrieval System, Volume I, 1969. The rest is ours.`,
  layouts: [
    layout(
      'Items',
      /\S/,
      '//01 u //02 60001 //03 A glossary //30 01760',
      item('01', '//01 classification', 'One character; U for unclassified. It starts a record.'),
      item('02', '//02 accession number', 'From 1 to 99999.'),
      item('03', '//03 title', 'Up to 240 characters.'),
      item('04', "//04 title's classification", 'One character.'),
      item('05', '//05 suppress', 'Any character keeps the record out of the accession list.'),
      item('06', '//06 year', 'Four digits.'),
      item('07', '//07 pages', 'Up to four digits.'),
      item('08', '//08 source', 'Up to 120 characters.'),
      item('09', '//09 notes', 'Up to 144 characters.'),
      item('1[1-6]', '//11-16 author', 'Up to 32 characters each.'),
      item('2[12]', '//21-22 corporate author', 'Up to 68 characters each.'),
      item('2[3-5]', '//23-25 series number', 'Up to 24 characters each.'),
      item('2[6-8]', '//26-28 contract number', 'Up to 24 characters each.'),
      item('30', '//30 descriptors', 'Up to 48 subject codes, from 00001 to 12999.'),
      item('90', '//90 abstract', 'Up to 980 characters.'),
      item('91', "//91 abstract's classification", 'One character.'),
      item('92', '//92 action', 'ADD (the default), REP, DEL, CHG for the items given, or CHA for the number.'),
      matching(new RegExp(`^(${UP_TO_AN_ITEM}+)`), 'continuation', 'More of the item on the line above.'),
    ),
  ],
};

export const KEYS = { criteria: CRITERIA, deck: THESAURUS, text: UNIT_RECORDS };
