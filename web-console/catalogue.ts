/** What the entrance and the provenance pages are drawn from. */
import type { Provenance } from '../emulator/core/provenance.ts';
import type { RunSummary } from '../runs/catalogue.ts';

export interface Catalogue {
  readonly systems: readonly {
    readonly name: string;
    readonly title: string;
    readonly year: number;
    readonly machine: string;
    readonly about: string;
    readonly report: string;
  }[];
  readonly machines: readonly { readonly name: string; readonly title: string; readonly year: number }[];
  readonly runs: readonly RunSummary[];
}

export interface ProvenancePage extends Provenance {
  readonly title: string;
}
