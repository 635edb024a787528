/** The assembly listing and its cross-reference. */
import type { Dialect, Place, Program } from './dialect.ts';

function listLines(program: Program, dialect: Dialect): string[] {
  const shown = (address: number, word = 0n) => `${dialect.formatAddress(address)}  ${dialect.formatWord(word)}`;
  // Where one part loads over another, only the blocks still have the earlier words.
  const punched = program.blocks?.flatMap(({ words }) => words).values();
  const located = (address: number) => shown(address, punched ? punched.next().value : program.words.get(address));
  const margin = ' '.repeat(shown(0).length);
  const listing: string[] = [];
  let file = '';
  for (const line of program.lines) {
    if (line.file !== file) listing.push('', `${margin}          ${line.file}`, '');
    file = line.file;
    const number = `${String(line.line).padStart(6)}${line.depth > 0 ? '+' : ' '}`;
    listing.push(`${line.length > 0 ? located(line.address) : margin} ${number}  ${line.text}`.trimEnd());
    for (let word = 1; word < line.length; word++) listing.push(located(line.address + word));
  }
  return listing;
}

/** Line numbers, with a file's name wherever the file changes. */
function listPlaces(places: readonly Place[]): string {
  return places
    .map(({ file, line }, index) => (places[index - 1]?.file === file ? line : `${file.split('/').at(-1)}:${line}`))
    .join(' ');
}

function crossReference(program: Program, dialect: Dialect): string[] {
  const symbols = [...program.symbols].filter(([name]) => !name.startsWith('$')).sort(([a], [b]) => (a < b ? -1 : 1));
  const width = symbols.reduce((widest, [name]) => Math.max(widest, name.length), 0);
  return symbols.map(([name, { value, defined, used }]) => {
    const shown = `${value < 0 ? '-' : ' '}${dialect.formatAddress(Math.abs(value))}`;
    return `${name.padEnd(width)} ${shown}  ${listPlaces([defined])}  ${used.length > 0 ? listPlaces(used) : 'unused'}`;
  });
}

export function formatListing(program: Program, dialect: Dialect): string {
  const summary = `${dialect.name}: ${program.words.size} words, start at ${dialect.formatAddress(program.start)}`;
  const reference = ['\fCROSS-REFERENCE: symbol, value, definition, uses', '', ...crossReference(program, dialect)];
  return `${[summary, ...listLines(program, dialect), ...reference].join('\n')}\n`;
}
