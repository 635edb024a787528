import { columns, type KeyField, layout } from '../../../isa/column-key.ts';

/** The key to a card that is known by a letter and a comma. */
export const lettered = (name: string, example: string, means: string, ...fields: KeyField[]) =>
  layout(name, new RegExp(`^${example[0]},`), example, columns(1, 2, 'card type', means), ...fields);

export const END = lettered('End', 'E,', 'E and a comma: there are no more cards.');
