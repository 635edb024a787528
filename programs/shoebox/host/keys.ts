/** Keys to the file's cards and to the commands, as program/load.asm and the commands' routines read them. */
import { type ColumnKey, columns, layout, matching } from '../../../isa/column-key.ts';

const FILE: ColumnKey = {
  about: 'An item is one work. It runs from a card of category IM to one of category V, and has at most 150 cards.',
  basis:
    'Documented in Fleming, The Automated Use of Bibliographies for Software Management, 1971, sections II and III. ' +
    'The categories N and CB are ours.',
  layouts: [
    layout(
      'Name of the file',
      /^.{73}N( |$)/,
      `${'MY PAPERS'.padEnd(48)}${'11AUG71'.padEnd(24)}5N`,
      columns(1, 48, 'name', "For the listing's heading."),
      columns(49, 72, 'date', 'For the heading too, in any form.'),
      columns(73, 75, 'codes', '5N. The card is optional, and comes before the first item.'),
    ),
    layout(
      'Line of an item',
      /\S/,
      `${'TITLE:  GRAPH MODELS OF COMPUTATIONS'.padEnd(72)}5T`,
      columns(1, 72, 'text', 'A phrase may run on to the next card.'),
      columns(73, 73, 'ending code', 'How many blanks follow the text: 0, 1, 2, 3 or 5.'),
      columns(
        74,
        75,
        'category',
        'IM and I identifiers, T title, AP and AC authors, P publication, C citations, CB cited by, K key words, V the last line.',
      ),
    ),
  ],
};

/** `rest` names what follows the command's word, and says what it holds. */
const command = (words: string, example: string, does: string, rest?: [string, string]) =>
  layout(
    words.replaceAll('|', ', '),
    new RegExp(`^ *(${words})\\b`),
    example,
    matching(/^ *(\w+)/, 'command', does),
    ...(rest ? [matching(/^ *\w+\b *(\S.*)/, ...rest)] : []),
  );

const FIND = /^ *(\w+) *((?:"[^"]*"|'[^']*'|(?!\bIN\b).)*)(.*)/;

const COMMANDS: ColumnKey = {
  about:
    'A command to a line, of up to 199 characters and with no set columns. A Luhn code, such as GARDRI68DMC, names an ' +
    'item by its author, year and title.',
  basis: 'Ours: the report says what could be done, and gives no command words.',
  layouts: [
    layout(
      'FIND',
      /^ *FIND\b/,
      'FIND LIST* IN T,K',
      matching(FIND, 'command', 'Types the Luhn code of each item found.'),
      matching(
        FIND,
        'words',
        'Words or quoted phrases, joined by AND, OR and NOT, and read from the left. With * after it, a word need only start so.',
        2,
      ),
      matching(
        FIND,
        'categories',
        'IN, and where to look: T title, AP and AC authors, P publication, C citations, CB cited by, K key words.',
        3,
      ),
    ),
    command('SHOW', 'SHOW IN T,AP', 'Types an item that was found, with line numbers.', [
      'which',
      'Nothing; IN and categories; ALL; or a Luhn code.',
    ]),
    command('NEXT|BACK', 'NEXT', 'Shows the next item found, or the one before.'),
    command('LIST', 'LIST', 'Prints the file.'),
    command('NAME', 'NAME "MY PAPERS" 11AUG71', 'Names the file, for the heading of its listing.', [
      'name and date',
      'A name, in quotes if it has blanks; and a date, if you wish.',
    ]),
    command('SORT', 'SORT 11', 'Orders the file by Luhn code.', ['length', 'How many characters of the code count.']),
    command('CHANGE', 'CHANGE 2 "OLD" "NEW"', 'Edits the item in hand.', [
      'change',
      "A line's number, then the old text and the new, in quotes.",
    ]),
    command('DELETE', 'DELETE 2', 'Removes a line of the item in hand.', ['line', 'Its number.']),
    command('INSERT', 'INSERT 2 5K TEXT', 'Adds a line to the item in hand.', [
      'new line',
      'The number of the line before it; its ending code and category; its text.',
    ]),
    command('LUHN', 'LUHN "DOE JOHN" 70 "TITLE"', 'Makes a Luhn code.', [
      'work',
      "An author, a year and a title; nothing, for the item in hand; or ALL, to check every item's.",
    ]),
    command('CITED', 'CITED', 'Adds CITED BY: to cited items, and an item for each cited work that has none.'),
    command('SAVE', 'SAVE', 'Writes the file to tape.'),
    command('HELP|END', 'HELP', 'Types the commands; or ends the sitting.'),
  ],
};

export const KEYS = { file: FILE, text: COMMANDS };
