/** Where the typist starts a new roll of paper tape: before one would hold more than an update can take. */

/** The records of the work pack, as in common/layout.asm. A CHA makes two. */
const MOST_RECORDS = 3500;
/** IR01's reel holds 31,304 blocks of 135. */
const MOST_CHARACTERS = 4_200_000;

/** Divides typed text between its unit records. */
export function rollsOf(text: string): string[] {
  const starts = [0];
  let records = 0;
  for (let start = text.indexOf('//01'), end = 0; start >= 0; start = end) {
    end = text.indexOf('//01', start + 1);
    const record = text.slice(start, end < 0 ? undefined : end);
    const weight = /\/\/92\s*cha/i.test(record) ? 2 : 1;
    const characters = start + record.length - starts[starts.length - 1];
    if (records > 0 && (records + weight > MOST_RECORDS || characters > MOST_CHARACTERS)) {
      starts.push(start);
      records = 0;
    }
    records += weight;
  }
  return starts.map((start, roll) => text.slice(start, starts[roll + 1]));
}
