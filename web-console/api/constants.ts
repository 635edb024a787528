/** The answers that a release never changes. The server works them out when asked, and the site has each as a file. */
import type { Emendation } from '../../emulator/core/provenance.ts';
import { isMachineName, loadMachineType, MACHINE_NAMES } from '../../emulator/machines/index.ts';
import { readEmendations } from '../../programs/emendations.ts';
import { loadSystem, SYSTEM_NAMES } from '../../programs/systems.ts';
import { listRuns } from '../../runs/catalogue.ts';
import { offers } from '../../runs/reference-desk/desk.ts';
import { listSampleTapes } from '../../runs/sample-tapes.ts';
import type { Catalogue, ProvenancePage } from './catalogue.ts';

interface Constant {
  readonly path: string;
  /** What `:name` in the path may be. */
  readonly names?: readonly string[];
  answer(name: string): Promise<unknown>;
}

async function catalogue(): Promise<Catalogue> {
  const systems = await Promise.all(SYSTEM_NAMES.map(loadSystem));
  const machines = await Promise.all(MACHINE_NAMES.map(loadMachineType));
  return {
    systems: systems.map(({ name, title, year, machine, about, report, pictured }) => ({
      name,
      title,
      year,
      machine,
      about,
      report,
      pictured,
    })),
    machines: machines.map(({ name, title, year }) => ({ name, title, year })),
    runs: await listRuns(),
  };
}

async function provenanceOf(name: string): Promise<ProvenancePage> {
  const { title, provenance } = await (isMachineName(name) ? loadMachineType(name) : loadSystem(name));
  return { title, ...provenance };
}

async function emendationsOf(name: string): Promise<Emendation[]> {
  const { emendations } = (await loadSystem(name)).provenance;
  return emendations ? readEmendations(emendations) : [];
}

export const CONSTANTS: readonly Constant[] = [
  { path: 'catalogue', answer: catalogue },
  { path: 'provenance/:name', names: [...SYSTEM_NAMES, ...MACHINE_NAMES], answer: provenanceOf },
  { path: 'emendations/:name', names: SYSTEM_NAMES, answer: emendationsOf },
  { path: 'desk', answer: offers },
  { path: 'sample-tapes', answer: listSampleTapes },
];
