/** What the entrance shows: the systems, the machines, their runs, and what is known of each. */
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import * as z from 'zod';
import type { Emendation } from '../../emulator/core/provenance.ts';
import { isMachineName, loadMachineType, MACHINE_NAMES } from '../../emulator/machines/index.ts';
import { readEmendations } from '../../programs/emendations.ts';
import { loadSystem, SYSTEM_NAMES } from '../../programs/systems.ts';
import { listRuns } from '../../runs/catalogue.ts';
import type { Catalogue, ProvenancePage } from '../catalogue.ts';

export const catalogueRoutes: FastifyPluginAsyncZod = async (server) => {
  server.get('/api/catalogue', async (): Promise<Catalogue> => {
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
  });

  const params = z.object({ name: z.string() });
  server.get('/api/provenance/:name', { schema: { params } }, async ({ params: { name } }): Promise<ProvenancePage> => {
    const { title, provenance } = await (isMachineName(name) ? loadMachineType(name) : loadSystem(name));
    return { title, ...provenance };
  });

  server.get('/api/emendations/:name', { schema: { params } }, async ({ params: { name } }): Promise<Emendation[]> => {
    const { emendations } = (await loadSystem(name)).provenance;
    return emendations ? readEmendations(emendations) : [];
  });
};
