/** What the entrance and the provenance pages are drawn from. */
import type { Provenance } from '../../emulator/core/provenance.ts';
import type { RetrievalSystem } from '../../programs/system.ts';
import type { RunSummary } from '../../runs/catalogue.ts';

export interface Catalogue {
  readonly systems: readonly Pick<
    RetrievalSystem,
    'name' | 'title' | 'year' | 'machine' | 'about' | 'report' | 'pictured'
  >[];
  readonly machines: readonly { readonly name: string; readonly title: string; readonly year: number }[];
  readonly runs: readonly RunSummary[];
}

export interface ProvenancePage extends Provenance {
  readonly title: string;
}
