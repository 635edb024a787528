/** People's names, as tools write them singly and several to a cell. */

const LONGEST_NAME = 200;
const INITIALS = String.raw`\p{Lu}(?:[.\-‐ ]{0,2}\p{Lu}){0,3}\.?`;
const GENERATION = String.raw`(?:[JS]r|2nd|3rd|\dth|II|III)\.?`;
const SURNAME_AND_INITIALS = new RegExp(`^(\\p{L}[^,]*?[^,.\\s]) (${INITIALS})(?: (${GENERATION}))?$`, 'u');
const ONLY_INITIALS = new RegExp(`^${INITIALS}$`, 'u');
const ONLY_GENERATION = new RegExp(`^${GENERATION}$`);
const INITIAL_FIRST = /^\p{Lu}{1,3}[. ]/u;
const OF_A_BODY =
  /\b(of|for|the|on|in|Inc|Ltd|Co|Corp|Dept|Univ\w*|Institute|Laborator\w+|Company|Center|Centre|Division|Group)\b/;
const NOBODY = /^(others|et\.? al\.?|\.\.\.|…|\[No author.*\])$/i;
/** Scopus's number for a person, an address, or Ovid's "[Author]" and marks of affiliation. */
const APPENDAGE =
  / ?(\(\d+\)|\([^()@ ]+@[^()]+\)|\[(Author|Editor|Inventor|Reprint|E-mail)[^[\]]*\]| \d{1,2}(,[\d+*]{1,2})*|,? et al\.?)$/;
/** Springer writes "Pim AmbryRo Colt". */
const SEAM = /(?<= \S{0,40}\p{L}\p{Ll})(?<!\b(?:Mc|Mac|De|Di|Du|La|Le|Van|Al|El))(?=\p{Lu}\S{0,40} )/u;

const isFullName = (part: string) => /^\S+( \S+){1,4}$/.test(part) && !OF_A_BODY.test(part);

/** "Ambry PQ" becomes "Ambry, PQ". Any other name stays as it is. */
export function surnameFirst(name: string): string {
  if (name.length > LONGEST_NAME || name.includes(',')) return name;
  const [, surname, initials, generation] = SURNAME_AND_INITIALS.exec(name) ?? [];
  if (!surname || OF_A_BODY.test(surname)) return name;
  const isDoubtful = /\p{Ll}/u.test(surname)
    ? surname.includes(' ') && /^III?$/.test(initials)
    : /\w{3}/.test(initials);
  return isDoubtful ? name : [surname, initials, generation].filter(Boolean).join(', ');
}

/** A name without what tools append to it; nothing, for "et al." */
export function bareName(name: string): string {
  if (name.length > LONGEST_NAME) return name;
  return NOBODY.test(name) ? '' : name.replace(APPENDAGE, '');
}

export const hasSeam = (names: string) => !names.includes(',') && SEAM.test(names);
export const splitAtSeams = (names: string) => names.split(SEAM);

function splitAtCommas(names: string, isCommaColumn: boolean): string[] {
  const parts: string[] = [];
  for (const part of names.split(',').map((each) => each.trim())) {
    if (parts.length > 0 && ONLY_GENERATION.test(part)) parts[parts.length - 1] += ` ${part}`;
    else if (part !== '' && !NOBODY.test(part)) parts.push(part);
  }
  if (parts.length < 2) return [names];
  const inverted = parts.filter((part) => surnameFirst(part) !== part).length;
  if (surnameFirst(parts[0]) !== parts[0] && !ONLY_INITIALS.test(parts[1]) && inverted * 2 >= parts.length) {
    // PubMed ends the list with a full stop.
    return parts.map((part) =>
      part.indexOf('.') === part.length - 1 && !parts[0].endsWith('.') ? part.slice(0, -1) : part,
    );
  }
  const isGiven = (part: string) => ONLY_INITIALS.test(part);
  const arePairs = parts.length % 2 === 0 && parts.every((part, at) => at % 2 === 0 || isGiven(part));
  const areFull = parts.filter((part) => isFullName(part) && !isGiven(part)).length;
  if (!arePairs && areFull >= 0.8 * parts.length) {
    return parts.length > 2 || isCommaColumn || parts.every((part) => INITIAL_FIRST.test(part)) ? parts : [names];
  }
  if (parts.length < 4 || parts.length % 2 === 1 || OF_A_BODY.test(names)) return [names];
  return parts.flatMap((part, at) => (at % 2 === 0 ? `${part}, ${parts[at + 1]}` : []));
}

/**
 * Parts names at "and" and at commas, where what lies between looks like people. `isCommaColumn` says that other cells
 * are lists with commas, so that "Pim Ambry, Ro Colt" is two.
 */
export function peopleInCell(names: string, isCommaColumn: boolean): string[] {
  const joined = names.split(/,? (?:and|&) /);
  const arePeople = joined.every(
    (part) => NOBODY.test(part) || isFullName(part) || (part.includes(',') && !OF_A_BODY.test(part)),
  );
  return (arePeople ? joined : [names]).flatMap((part) => splitAtCommas(part, isCommaColumn));
}
