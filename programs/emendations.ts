/** Reads a restored file's list of emendations: a heading line, and then a line for each, with tabs between its parts. */
import type { Emendation } from '../emulator/core/provenance.ts';
import { assetLines } from './assets.ts';

export function readEmendations(path: string): Emendation[] {
  const [, ...lines] = assetLines(path);
  return lines.map((line) => {
    const [where, scan, ours, why] = line.split('\t');
    return { where, scan, ours, why };
  });
}
