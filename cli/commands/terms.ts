import { OwnFiles } from '../../runs/node/own-files.ts';
import { listTerms } from '../../runs/terms.ts';
import { type Material, requestFor } from '../material.ts';
import { asText, say, warn } from '../terminal.ts';

/** Only the list goes to standard output, so that it can be sorted or searched. */
export async function terms(system: string, options: Material): Promise<void> {
  const { terms: all, summary, warnings } = await listTerms(system, requestFor(options, new OwnFiles()));
  for (const line of summary) console.error(asText(line));
  warn(warnings);
  const width = String(all.reduce((most, { documents }) => Math.max(most, documents), 0)).length;
  const lines = all.map(({ text, documents, codes }) => {
    const punched = codes.filter((code) => code !== text).join(' ');
    return `${String(documents).padStart(width)}  ${text}${punched && `  [${punched}]`}`;
  });
  if (lines.length > 0) say(lines.join('\n'));
  else warn(['The file has no terms.']);
}
