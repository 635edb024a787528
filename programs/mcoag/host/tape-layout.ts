/** A master tape's records, by field, for the tape inspector. */
import type { TapeLayout } from '../../system.ts';
import { TAPE_CODE } from './off-line.ts';

/** Table II: each field's name and width. */
const DESCRIPTOR_CARD = Object.entries({
  CNA: 6,
  HQMC: 6,
  MCLFDC: 6,
  DDC: 6,
  entered: 4,
  categories: 2,
  '1 security': 1,
  '2 source': 6,
  '3 year': 2,
  '4 subject': 2,
  '5 things': 8,
  '6 places': 2,
  '7 functions': 8,
  '8 organized': 2,
  '9 physical': 2,
  '10 values': 2,
  '11 process': 2,
  '12 environs': 4,
});

export const ENTRIES: TapeLayout = {
  about: 'descriptor and title cards',
  fields({ frames }) {
    const text = TAPE_CODE.decode(frames);
    if (/^"+$/.test(text)) return [{ name: 'hi-pad', text: '' }];
    if (/^\*.{77}$/.test(text)) return [{ name: 'title', text: text.slice(1) }];
    if (!/^.{24}\d{4}.{44}$/.test(text)) return undefined;
    let at = 0;
    return DESCRIPTOR_CARD.map(([name, width]) => {
      at += width;
      return { name, text: text.slice(at - width, at) };
    });
  },
};
