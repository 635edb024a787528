/** The report's own bibliography, as citations that the other systems can load. */
import { assetLines } from '../../assets.ts';
import type { SampleBibliography } from '../../system.ts';
import { itemsOn, partsOf } from './cards.ts';

/** A Luhn code has six characters of the author's name, and then the year where that is known. */
const YEAR_IN_CODE = /^.{6}(\d\d)/;

function citations() {
  return itemsOn(assetLines('tapes/library/bibtranslatorroutines.txt')).map(({ code, elements }) => {
    const [, digits] = YEAR_IN_CODE.exec(code) ?? [];
    return {
      id: code,
      title: partsOf(elements.get('T')).filter(Boolean).join(', '),
      year: digits ? 1900 + Number(digits) : undefined,
      terms: partsOf(elements.get('K')).filter(Boolean),
    };
  });
}

export const BIBLIOGRAPHY: SampleBibliography = {
  title: "MITRE's bibliography of 1971",
  file: 'mitre-1971.jsonl',
  standing: 'period',
  about:
    "The titles, years and key words of SHOEBOX's bibliography on moving software between machines, model-restored from its report.",
  examples: ['algol or fortran', 'compilers'],
  citations,
};
