/** Subject headings that carry a star for a main subject, or qualifiers: "*Looms/history", "Looms -- Repair". */

/** The qualifiers of MeSH. */
const QUALIFIERS =
  `abnormalities|administration (&|and) dosage|adverse effects|agonists|analogs (&|and) derivatives|analysis|
anatomy (&|and) histology|antagonists (&|and) inhibitors|biosynthesis|blood|blood supply|cerebrospinal fluid|
chemical synthesis|chemically induced|chemistry|classification|complications|congenital|cytology|deficiency|diagnosis|
diagnostic imaging|diet therapy|drug effects|drug therapy|economics|education|embryology|enzymology|epidemiology|ethics|
ethnology|etiology|genetics|growth (&|and) development|history|immunology|injuries|innervation|instrumentation|
isolation (&|and) purification|legislation (&|and) jurisprudence|metabolism|methods|microbiology|mortality|nursing|
organization (&|and) administration|parasitology|pathogenicity|pathology|pharmacokinetics|pharmacology|physiology|
physiopathology|poisoning|prevention (&|and) control|psychology|radiation effects|radiotherapy|rehabilitation|secondary|
standards|statistics (&|and) numerical data|supply (&|and) distribution|surgery|therapeutic use|therapy|toxicity|
transmission|transplantation|trends|ultrastructure|urine|veterinary|virology`.replaceAll('\n', '');

/** Before a word, or after one; not the star of "A*" or "C*-algebras". */
const STAR = /(?<=^|[/[;,|\n] ?)\*(?=[\p{L}\d"'(])|(?<=\p{Ll}{3})\*(?=$| ?[/;,|\n])/gu;
/** Ovid writes "/ae [Adverse Effects]". */
const SURE_QUALIFIER = new RegExp(
  `(?<=\\p{L}{3}|\\d) ?/ ?((${QUALIFIERS})(?=$|[/;|\\n])|[a-z]{2}(, [a-z]{2}){0,9} \\[)`,
  'u',
);
const KNOWN_QUALIFIER = new RegExp(`^ ?((${QUALIFIERS}) ?($|/)|[a-z]{2}(, [a-z]{2}){0,9}( \\[|$))`, 'i');
/** The last is Zoological Record's "Lyra [Nests / Sites / ]". */
const SUBDIVISION = / -- |(?<=[\p{Ll}.)])--(?=\p{Lu}\p{Ll})| \[[^[\]/]* \/ /u;
const LONGEST_HEADING = 500;

/** Whether a text of terms shows that its column marks headings with stars or slashes. */
export function marksHeadings(text: string): boolean {
  return (
    (text.includes('*') && text.search(STAR) >= 0) ||
    (text.includes('/') && /\p{Lu}/u.test(text) && SURE_QUALIFIER.test(text))
  );
}

/** The slash that starts the qualifiers, which is not that of "HIV/AIDS". */
function qualifierSlash(term: string): number {
  for (let at = term.indexOf('/'); at > 0; at = term.indexOf('/', at + 1)) {
    const rest = term.slice(at + 1);
    if (rest === '' || /^ ?\*/.test(rest) || KNOWN_QUALIFIER.test(rest.replaceAll('*', ''))) return at;
    if (/^\*?\p{Lu}/u.test(term) && /^ ?\p{Ll}{4}[\p{Ll} &]*\*?($|\/)/u.test(rest)) return at;
  }
  return -1;
}

/**
 * A term's bare heading, and its whole form without stars. Emtree puts qualifiers in parentheses, which elsewhere
 * belong to the heading.
 */
export function formsOf(term: string, isMarked: boolean, isEmtree: boolean): [bare: string, whole: string] {
  if (term.length > LONGEST_HEADING || !/[*/[(]|--/.test(term)) return [term, term];
  const unstarred = (text: string) => (isMarked ? text.trim().replace(STAR, '') : text.trim());
  const marks = [term.search(SUBDIVISION)];
  if (isMarked) marks.push(qualifierSlash(term), term.search(/ \[\*?\p{Ll}[^[\]]*\]$/u));
  if (isEmtree) marks.push(term.search(/ \([\p{Ll} ,]+\)$/u));
  const bare = unstarred(term.slice(0, Math.min(term.length, ...marks.filter((at) => at > 0))));
  return [bare, isMarked && term.endsWith('/') ? bare : unstarred(term)];
}
