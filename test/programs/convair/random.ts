// Seeded citations and inquiries, drawn from small pools so that they often meet.
import { Random } from '../../../common/random.ts';

const TERMS = [
  'A',
  'AIR',
  'SHELL',
  'SHELLS',
  'SHELL STABILITY',
  'SANDWI',
  'SANDWICH',
  'SANDWICH CON',
  'SANDWICH CONSTRUCTION',
  '00',
  '&&',
  'X-15 (AIRCRAFT)',
  'ACCESS',
  'W'.repeat(48),
  'W'.repeat(47),
];
const AUTHORS = ['SMITH', 'SMITH, G. H.', 'SMITH, G. H. E.', 'SMITHE', 'JONES, A. B.'];
const NUMBERS = ['GDC', 'GDC-ERR', 'GDC-ERR-123', 'GDC-ERR-1234', 'NAS7-100', 'NAS7-1'];
const CORPORATES = ['R9330000', 'DA789470', 'DA789471'];

export class Draw extends Random {
  some(pool, most) {
    return [...new Set(Array.from({ length: this.between(0, most) }, () => this.pick(pool)))];
  }

  text(longest, characters = 'ABCXYZ019 .,-&') {
    return `Q${Array.from({ length: this.between(0, longest) }, () => this.pick(characters)).join('')}`.trimEnd();
  }

  accession(series = this.pick('ANX')) {
    return `6${this.between(6, 8)}${series}100${this.between(10, 40)}`;
  }

  item(accession = this.accession()) {
    const maybe = (text) => (this.chance(0.5) ? text : '');
    const fixed = Array.from({ length: 79 }, () => this.pick('12 '));
    return {
      fixed: [...fixed.slice(0, 2), accession, ...fixed.slice(10)].join(''),
      title: maybe(this.text(this.chance(0.2) ? 900 : 60)),
      titleNote: maybe(this.text(20)),
      history: maybe(this.text(20)),
      subfields: [0, 3, 7, 9, 12, 18, 19, 29, 40, 41, 55]
        .filter(() => this.chance(0.25))
        .map((code) => ({ code, text: this.text(14) })),
      authors: this.some(AUTHORS, 3),
      corporate: maybe(this.pick(CORPORATES) + this.text(20)),
      reports: this.some(NUMBERS, 2),
      contracts: this.some(NUMBERS, 2),
      terms: this.some(TERMS, 9).map((text) => ({ text, published: this.chance(0.4) })),
    };
  }

  items(count) {
    return Array.from({ length: count }, () => this.item());
  }

  equation(labels, depth = 0) {
    const operand = () => (depth < 3 && this.chance(0.3) ? `(${this.equation(labels, depth + 1)})` : this.pick(labels));
    const rest = Array.from({ length: this.between(0, 3) }, () => this.pick('++.-') + operand());
    return (this.chance(0.1) ? '-' : '') + operand() + rest.join('');
  }

  inquiry(number, firstNumber) {
    const rarely = (make, most = 3) =>
      this.chance(0.15) ? Array.from({ length: this.between(1, most) }, make) : undefined;
    const range = (series = this.pick('ANX')) => [this.accession(series), this.accession(series)].sort();
    const reference = () => this.pick(NUMBERS) + this.pick(['', '$']);
    const isWeighted = this.chance(0.4);
    const terms = this.some(TERMS, 6).map((text, index) => ({
      text,
      label: ['A', 'B', 'AB', 'Z', 'ZZ', 'I'][index],
      weight: isWeighted ? this.between(0, 99) : undefined,
      published: this.chance(0.2),
    }));
    const minimum = isWeighted && terms.length > 0 && this.chance(0.7) ? this.between(0, 99) : undefined;
    const needsEquation = terms.length > 0 && (minimum === undefined || this.chance(0.4));
    return {
      number,
      within: rarely(() => range()),
      outside: rarely(() => range()),
      series: rarely(() => this.pick('ANX')),
      numbers: rarely(() => [firstNumber - this.between(20, 60), firstNumber - this.between(0, 20)], 4),
      fields: rarely(() => ({
        operator: this.pick('+.'),
        not: this.chance(0.3),
        key: `0KX${this.pick('AD')}${this.pick('*1')}*${this.pick('*2 ')}*`,
      })),
      corporates: rarely(() => this.pick(CORPORATES)),
      contracts: rarely(reference),
      reports: rarely(reference),
      authors: rarely(() => this.pick(AUTHORS)),
      limit: this.chance(0.2) ? this.between(0, 12) : undefined,
      terms,
      minimum,
      equation: needsEquation ? this.equation(terms.map(({ label }) => label)) : undefined,
    };
  }
}
