/** A printed coordinate index: pages headed by the ten digits, with the numbers of each term's documents below it. */

const COLUMN_HEADS = /^ +0( +\d){9}$/;
const NUMBERS = /^ {10,}\d{1,3}[A-Z]?( +\d{1,3}[A-Z]?)* *$/;

/** Each term with its rows of numbers. Empty if the printout is not an index. */
export function readIndex(printout: string): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const [head, ...lines] of printout.split('\f').map((page) => page.split('\n'))) {
    let rows: string[] = [];
    for (const line of COLUMN_HEADS.test(head) ? lines.filter(Boolean) : []) {
      if (NUMBERS.test(line)) rows.push(line);
      else {
        rows = groups.get(line) ?? [];
        groups.set(line, rows);
      }
    }
  }
  return groups;
}

export const numbersIn = (rows: readonly string[] = []): string[] => rows.join(' ').match(/\w+/g) ?? [];

/** A row's ten places, by the last digit of the number in each. An empty place is ''. */
export function columnsOf(row: string): string[] {
  const places = Array.from({ length: 10 }, () => '');
  for (const [number, digit] of row.matchAll(/\d*(\d)[A-Z]?/g)) places[Number(digit)] = number;
  return places;
}

export const inNumberOrder = (numbers: readonly string[]) =>
  numbers.toSorted((one, other) => one.localeCompare(other, 'en', { numeric: true }));
