/** Convair's IS&R system, as it plugs in. */
import type { RetrievalSystem } from '../../system.ts';
import { DECKS } from './decks.ts';
import { FAULTY_MONTH } from './exception-samples.ts';
import { HALTS } from './halts.ts';
import { convairIntake } from './intake.ts';
import { KEYS } from './keys.ts';
import { convairLosses } from './losses.ts';
import { PROGRAMS } from './programs.ts';
import { PROVENANCE, REPORT } from './provenance.ts';
import { SAMPLES, syntheticReels } from './samples.ts';
import { SEARCHING } from './searching.ts';
import { BUCKETS } from './tape-layout.ts';

export const system: RetrievalSystem = {
  name: 'convair',
  title: "Convair's NASA literature search",
  year: 1968,
  machine: 'cdc160a',
  about:
    "NASA sent Convair's library its catalogue on tape each month. To answer an engineer's question, a small computer " +
    'read all 300,000 citations, forty reels of them, and tried twelve questions on each as it went by.',
  report: REPORT,
  hourlyRate: 67,
  programs: PROGRAMS,
  halts: HALTS,
  samples: { ...SAMPLES, 'faulty-month': FAULTY_MONTH },
  keys: KEYS,
  decks: DECKS,
  tapeLayouts: { buckets: BUCKETS },
  synthetic: syntheticReels,
  intake: convairIntake,
  searching: SEARCHING,
  losses: convairLosses,
  provenance: PROVENANCE,
};
