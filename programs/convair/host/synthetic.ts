/** Made-up citations, each of which says so. They have the report's "upwards of 15" terms, and nobody's name. */
import { Random } from '../../../common/random.ts';
import { FIXED_POSITIONS, IMPRINT_CODE, type NasaItem } from './nasa-item.ts';

const words = (text: string) => text.split(/\s+/);

const SUBJECTS = words(`FLOW HEAT GAS SHELL ORBIT WAVE FUEL ALLOY RADAR LASER PLASMA NOZZLE WING PANEL ENGINE STRESS
  CONTROL SHOCK DRAG LIFT CONE PLATE BEAM ION JET TANK VALVE PUMP ROTOR BLADE PROBE SENSOR SIGNAL NOISE FILTER ANTENNA
  CIRCUIT DIODE CRYSTAL METAL STEEL OXIDE RESIN GLASS FIBER COATING WELD CREEP FATIGUE CRACK LOAD MASS THRUST FLAME
  OXYGEN HELIUM CARBON NICKEL MOON MARS VENUS SUN STAR COMET CLOUD WIND FIELD FLUX SPECTRUM PHOTON PROTON VACUUM
  REENTRY LANDING DOCKING GUIDANCE TRACKING TELEMETRY BATTERY REACTOR TURBINE BEARING SEAL CABIN PILOT VISION`);
const QUALITIES = words(`THERMAL SOLAR LUNAR LIQUID SOLID ELASTIC LAMINAR OPTICAL NUCLEAR DIGITAL RANDOM AXIAL
  MAGNETIC ELECTRIC COSMIC SONIC VISCOUS POROUS THIN RIGID`);
const STUDIES = words('STUDY ANALYSIS TESTS THEORY DESIGN SURVEY MODEL EFFECTS');

/** Single words, commonest first. */
export const SYNTHETIC_TERMS: readonly string[] = [...SUBJECTS, ...QUALITIES];

const SERIES = 'ANX';
/** Above every number in the exhibits. */
const FIRST_SERIAL = 30_000;

export interface SyntheticFile {
  readonly count: number;
  readonly seed: number;
  /** Two digits each. */
  readonly firstYear: number;
  readonly lastYear: number;
}

const digits = (value: number, count: number) => String(value).padStart(count, '0');

function accession(index: number, { count, firstYear, lastYear }: SyntheticFile): string {
  const perSubfile = Math.ceil(count / (SERIES.length * (lastYear - firstYear + 1)));
  const subfile = Math.floor(index / perSubfile);
  const year = firstYear + Math.floor(subfile / SERIES.length);
  return `${year}${SERIES[subfile % SERIES.length]}${FIRST_SERIAL + (index % perSubfile)}`;
}

function syntheticItem(number: string, random: Random): NasaItem {
  const year = number.slice(0, 2);
  const phrase = () => `${random.pickSkewed(QUALITIES)} ${random.pickSkewed(SUBJECTS)}`;
  const published = [...new Set([phrase(), phrase(), phrase()])];
  const others = new Set<string>();
  for (const wanted = random.between(10, 14); others.size < wanted; ) others.add(random.pickSkewed(SYNTHETIC_TERMS));
  const isReport = number[2] !== 'A';
  const source = random.between(1, 200);
  const opening = `${digits(random.between(1, 24), 2)}${number}    11 ${digits(random.between(1, 34), 2)}${random.between(1, 2)}`;
  const dateAndLanguage = `${digits(random.between(1, 12), 2)}00${year} ${random.between(1, 2)}1${random.chance(0.8) ? '01' : '32'}`;
  return {
    fixed: `${`${opening.padEnd(36)}${dateAndLanguage}`.padEnd(69)}${digits(random.between(2, 300), 4)}`.padEnd(
      FIXED_POSITIONS,
    ),
    title: `${random.pick(STUDIES)} OF ${published.slice(0, 2).join(' AND ')}`,
    descriptive: [`${IMPRINT_CODE}SYNTHETIC CITATION, 19${year}`],
    authors: [`AUTHOR ${random.between(1, 9999)}`],
    corporate: isReport ? `SY${digits(source, 6)}SOURCE ${source}` : '',
    reports: isReport ? [`SYN-${random.between(1, 999)}-${number.slice(3)}`] : [],
    contracts: isReport && random.chance(0.4) ? [`SYN${random.between(1, 9)}-${random.between(100, 999)}`] : [],
    terms: [...[...others].sort().map((term) => `1${term}`), ...published.map((term) => `3${term}`)],
  };
}

/** Citations `from` up to `to` of a file, in accession order. Any part can be made without the rest. */
export function* syntheticItems(file: SyntheticFile, from = 0, to = file.count): Generator<NasaItem> {
  for (let index = from; index < Math.min(to, file.count); index++) {
    yield syntheticItem(
      accession(index, file),
      new Random(Math.imul(file.seed, 0x632be5ab) ^ Math.imul(index, 0x2c1b3c6d)),
    );
  }
}
