/** An IS&R block, by field, for the tape inspector. */
import { CDC_BCD } from '../../../isa/characters/bcd.ts';
import { octal } from '../../../isa/notation.ts';
import type { TapeLayout } from '../../system.ts';

function describe(bucket: string): { name: string; text: string } {
  const inOctal = (at: number) =>
    Array.from(CDC_BCD.encode(bucket.slice(at, at + 2)), (code) => octal(code, 2)).join('');
  if (bucket.startsWith('SS')) return { name: 'SS', text: `length ${inOctal(2)}, hit bits ${inOctal(6)}` };
  if (bucket.startsWith('0KTL')) return { name: '0KTL', text: `terms from ${inOctal(4)} to ${inOctal(6)}` };
  if (bucket.startsWith('0W')) return { name: '0W', text: `hit bit ${inOctal(2)}, weight ${bucket.slice(4)}` };
  if (bucket.startsWith('0KX')) return { name: bucket.slice(0, 4), text: bucket.slice(4) };
  return bucket[1] === 'K' ? { name: bucket, text: '' } : { name: bucket.slice(0, 2), text: bucket.slice(2) };
}

export const BUCKETS: TapeLayout = {
  about: 'IS&R buckets',
  fields({ frames }) {
    const buckets = CDC_BCD.decode(frames).match(/.{1,8}/g) ?? [];
    if (!buckets.every((bucket) => /^(SS|UA|[013][KCW]).{6}$/.test(bucket))) return undefined;
    const fields: { name: string; text: string }[] = [];
    for (const bucket of buckets) {
      if (bucket[1] === 'C' && fields.length > 0) fields[fields.length - 1].text += bucket.slice(2);
      else fields.push(describe(bucket));
    }
    return fields;
  },
};
