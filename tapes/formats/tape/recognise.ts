/** Which kind of tape image a file is, by its content. A file's name proves nothing. */
import { looksLikeText } from '../text.ts';
import { AWS } from './aws.ts';
import { type Container, holdsData, isSevenTrack, type Unpacking } from './container.ts';
import type { TapeFormat } from './names.ts';
import { isBelievable, P7B } from './p7b.ts';
import { BIG_ENDIAN_SIMH, E11, SIMH } from './simh.ts';
import { believablePart, isConvincing, TPC } from './tpc.ts';

export const CONTAINERS: Readonly<Record<TapeFormat, Container>> = {
  simh: SIMH,
  e11: E11,
  tpc: TPC,
  p7b: P7B,
  aws: AWS,
  'simh-be': BIG_ENDIAN_SIMH,
};

/** These give each length twice, so that one sound record proves the format. */
const FRAMED: readonly TapeFormat[] = ['simh', 'e11', 'simh-be', 'aws'];

export type Reading = Unpacking & { readonly format: TapeFormat };

export const readAs = (format: TapeFormat, bytes: Uint8Array): Reading => ({
  ...CONTAINERS[format].read(bytes),
  format,
});

const furthest = (readings: readonly Reading[]) =>
  readings.reduce((best, each) => ((each.damage?.byte ?? 0) > (best.damage?.byte ?? 0) ? each : best));

/** Formats are tried from the most redundant to the least, so that damage to one is not mistaken for another. */
export function recognise(bytes: Uint8Array): Reading {
  const framed: Reading[] = [];
  for (const format of FRAMED) {
    const reading = readAs(format, bytes);
    if (!reading.damage && holdsData(reading.records)) return reading;
    framed.push(reading);
  }
  const proved = framed.filter(({ records }) => holdsData(records));
  if (proved.length > 0) return furthest(proved);
  const bare = framed.find(({ damage, remarks = [] }) => (damage ? damage.isRefusal : remarks.length === 0));
  if (bare) return bare;

  const p7b = readAs('p7b', bytes);
  const mayBeP7b = isBelievable(p7b);
  const isCleanP7b = mayBeP7b && !p7b.records.some(({ bad }) => bad);
  if (isCleanP7b && !p7b.damage) return p7b;
  const tpc = readAs('tpc', bytes);
  const { records, damage } = tpc;
  if (!damage && isConvincing(records)) return tpc;
  if (damage?.isRefusal && holdsData(records) && !mayBeP7b) return tpc;
  const mayBeTpc = !looksLikeText(bytes);
  const part = damage && mayBeTpc && believablePart(records, damage, bytes.length);
  // A seven-track TPC image can pass for P7B with bad records. A P7B image read as TPC has top bits among its frames.
  if (part && (!mayBeP7b || (!isCleanP7b && part.records.every(isSevenTrack)))) return { ...part, format: 'tpc' };
  if (mayBeP7b) return p7b;
  if (!damage && mayBeTpc) return { ...tpc, remarks: ['it is taken for a TPC image only because its lengths add up'] };
  return framed.find(({ damage }) => !damage) ?? furthest(framed);
}
