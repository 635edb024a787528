/** The one table of the names that tools give to a citation's fields. */
import { MOST_FIELD_NAMES } from '../../limits.ts';
import type { Citation } from './citation.ts';

/** Whose tags a file uses. A table whose headings are words has none. */
export type Family =
  'words' | 'json' | 'bibtex' | 'ris' | 'medline' | 'ovid' | 'wos' | 'refer' | 'refworks' | 'cochrane';

/** `kind` is the sort of publication, which decides whether a number is a report's. */
export type Field = keyof Citation | 'kind';

/**
 * Each field's names, best first; "=" joins names of one rank. Case, blanks and punctuation do not matter, and a dot
 * leads into a JSON object. `family:TAG` holds in that family alone, and there overrules a name that is spelled alike.
 * A name that ends in "?" counts only in a report, and one in "*" holds the headings of a thesaurus.
 */
const NAMES: Readonly<Record<Field, string>> = {
  id: `id key ris:ID ris:AN accession accession-number medline:PMID medline:OID ovid:UI ovid:AN
    wos:UT wos:AN refer:%M refer:%F refworks:AN eid ut-unique-wos-id ut-unique-id lens-id central-id publication-id pui
    internal-id record-id record-number reference-id ref-id document-id paper-id store-id eric-number osti-id bibcode
    citation-key cite-key bibtex-key covidence uid an pmid pubmed-id medline-pmid dc-identifier`,
  title: `title ris:TI ris:T1 medline:TI ovid:TI wos:TI refer:%T refworks:T1 cochrane:TI article-title document-title
    item-title paper-title primary-title title-primary title-display dc-title titles display-name titel titre titulo titolo
    ris:CT medline:BTI medline:TT original-title`,
  authors: `medline:FAU ovid:FA wos:AF author-full-names authors=author ris:AU=ris:A1 medline:AU ovid:AU wos:AU refer:%A
    refworks:A1 cochrane:AU author-names author-name authors-primary first-authors creators creator dc-creator
    authorships.author.display-name authorships.raw-author-name author-affiliations.meta.author.name author-string
    author-display contributors autor autoren autores auteur auteurs wos:BF wos:BA book-authors`,
  source: `source-title publication-title journal journal-title journal-name container-title ris:T2 ris:JF ris:JO ris:JA
    ris:BT ris:J2 ris:J1 medline:JT medline:TA ovid:JN ovid:SO medline:SO wos:SO refer:%J refer:%B refworks:JF
    refworks:T2 refworks:JO cochrane:SO journal-book periodical-full periodical periodical-abbrev secondary-title
    title-secondary book-title proceedings-title anthology-title how-published pub-title publication-name
    prism-publication-name publications.publication-name primary-location.source.display-name host-venue.display-name
    journal-info.journal.title venue publication pub zeitschrift revue revista source journal-ref conference-name`,
  year: `year publication-year ris:PY ris:Y1 ris:DA medline:DP ovid:YR ovid:DP wos:PY wos:EY wos:EA refer:%D refer:%8
    refworks:YR refworks:FD cochrane:YR pub-year published-year year-published year-of-publication
    publication-date-year issued date publication-date date-published date-of-publication published-date pub-date
    publications.publication-date published-print published-online cover-date prism-cover-date date-issued
    dc-date-issued dc-date early-access-date jahr annee ano anno`,
  abstract: `abstract abstract-note ris:AB ris:N2 medline:AB medline:OAB ovid:AB wos:AB refer:%X refworks:AB cochrane:AB
    abstract-text notes-abstract abstract-inverted-index dc-description-abstract dc-description summary description`,
  terms: `terms author-keywords keywords keyword ris:KW medline:OT ovid:KW wos:DE refer:%K refworks:K1 cochrane:KY tags
    manual-tags automatic-tags mendeley-tags keywords.display-name keyword-list.keyword auth-keywords
    medline:MH* ovid:MH* ovid:SH* mesh* mesh-terms* mesh-headings* mesh.descriptor-name* wos:MH*
    emtree-medical-index-terms-major-focus* emtree-drug-index-terms-major-focus* emtree-medical-index-terms*
    emtree-drug-index-terms* index-keywords wos:ID keywords-plus ieee-terms inspec-controlled-terms
    inspec-non-controlled-terms ovid:DE ovid:ID ovid:MC ovid:MI ovid:BR wos:MI wos:BD subjects subject dc-subject
    descriptors identifier-keywords schlagworter schlagworte stichworter mots-cles palabras-clave palavras-chave
    fields-of-study concepts.display-name topics.display-name topics subject-categories categories`,
  published: 'published',
  cites: 'cites',
  reports: `reports report-number report-numbers report-no other-report-numbers number? ris:SN? ris:M1? refer:%@?
    refer:%N?`,
  contracts: 'contracts contract contract-number contract-numbers funding-numbers.number',
  corporate: `corporate corporate-author corporate-authors group-authors medline:CN wos:CA wos:GP refer:%Q institution
    school organization publisher ris:PB medline:PB ovid:PB wos:PU refer:%I refworks:PB book-publisher`,
  kind: 'bibtex:entry-type ris:TY wos:PT refer:%0 refworks:RT item-type reference-type type',
};

/** Any other name that ends so holds terms: "Non-MeSH Keywords", "Major Descriptors". */
const LIKE_TERMS =
  /^(?!num|count|total|has|search|query)\w*(keywords?|descriptors?|headings|(index|subject|controlled|thesaurus)terms?)$/;
const LISTS: readonly Field[] = ['authors', 'terms', 'published', 'cites', 'reports', 'contracts'];
const LONGEST_NAME = 100;

export interface Meaning {
  readonly field: Field;
  /** The lowest is the best. */
  readonly rank: number;
  readonly isForReports?: boolean;
  readonly isThesaurus?: boolean;
}

const spellings = new Map<string, string>();

/** A name as it is compared. */
export function spelling(name: string): string {
  const known = spellings.get(name);
  if (known !== undefined) return known;
  const spelled = name
    .slice(0, LONGEST_NAME)
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '');
  if (spellings.size >= MOST_FIELD_NAMES) spellings.clear();
  // The key is a copy, or it would keep alive the whole text that it was cut from.
  if (name.length <= LONGEST_NAME) spellings.set([...name].join(''), spelled);
  return spelled;
}

const MEANINGS = new Map<string, Meaning>();
const CONTAINERS = new Set<string>();
for (const [field, names] of Object.entries(NAMES) as [Field, string][]) {
  for (const [rank, equals] of names.split(/\s+/).entries()) {
    for (const marked of equals.split('=')) {
      const name = marked.replace(/[?*]$/, '');
      const meaning = { field, rank, isForReports: marked.endsWith('?'), isThesaurus: marked.endsWith('*') };
      MEANINGS.set(name.includes(':') ? name : spelling(name), meaning);
      for (const { index } of name.matchAll(/\./g)) CONTAINERS.add(spelling(name.slice(0, index)));
    }
  }
}

export const isList = (field: Field) => LISTS.includes(field);

/** What a name such as "published" means where it holds dates. */
export const LAST_DATE: Meaning = { field: 'year', rank: MEANINGS.size };

export function meaningOf(name: string, family: Family): Meaning | undefined {
  const spelled = spelling(name);
  const meaning = MEANINGS.get(`${family}:${name}`) ?? MEANINGS.get(spelled);
  if (meaning) return meaning;
  const unnumbered = spelled.replace(/\d{1,3}$/, '');
  const numbered = MEANINGS.get(unnumbered);
  if (numbered && isList(numbered.field)) return numbered;
  return LIKE_TERMS.test(unnumbered) ? { field: 'terms', rank: MEANINGS.size } : undefined;
}

/** Whether a known name lies within the JSON object at this path. */
export const leadsToName = (path: string) => CONTAINERS.has(spelling(path));
