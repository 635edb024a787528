import { useState } from 'preact/hooks';
import type { Catalogue } from '../catalogue.ts';

export const DRAWINGS_ARE_OURS = 'The drawings are our own impressions of the machines, not period pictures.';

/** The file in drawings/ that has the machine's name. A machine that has none does without. */
export function Drawing({ machine: { name, title } }: { machine: Catalogue['machines'][number] }) {
  const [isMissing, setMissing] = useState(false);
  if (isMissing) return null;
  const alt = `Our drawing of the ${title}`;
  return <img class="drawing" src={`drawings/${name}.svg`} alt={alt} onError={() => setMissing(true)} />;
}
