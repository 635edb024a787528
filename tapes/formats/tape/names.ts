/** The kinds of tape image, by the names that the command and the page use. */

export const TAPE_TITLES = {
  simh: 'SIMH',
  e11: 'E11',
  tpc: 'TPC',
  p7b: 'P7B',
  aws: 'AWS',
  'simh-be': 'big-endian SIMH',
} as const;

export type TapeFormat = keyof typeof TAPE_TITLES;
export const TAPE_FORMATS = Object.keys(TAPE_TITLES) as TapeFormat[];

/** What else a tape can be converted to: cards as text or as an image, or a printout. */
export const OFF_LINE_FORMS = ['deck', 'cbn', 'listing'] as const;
export type OffLineForm = (typeof OFF_LINE_FORMS)[number];

/** Of a card on tape. */
export const LONGEST_CARD_RECORD = 720;
