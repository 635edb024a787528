/** What the runs of release 0.1.0 ran on. Its rooms name only their run, so this table must never change. */
import type { MachineOptions } from '../emulator/core/machine-type.ts';

interface Installation {
  readonly machine: string;
  readonly options: MachineOptions;
  readonly system?: string;
}

const CDC_160A = { machine: 'cdc160a', options: { model: '160a', banks: '4' } };
const CDC_160G = { machine: 'cdc160a', options: { model: '160g', banks: '4' } };
const IBM_7090 = { machine: 'ibm7090', options: {} };
const CDC_3150 = { machine: 'cdc3150', options: {} };
const UNIVAC_I = { machine: 'univac1', options: {} };

/** By the first word of a run's name. */
const INSTALLATIONS = new Map<string, Installation>(
  Object.entries({
    convair: { ...CDC_160G, system: 'convair' },
    mcoag: { ...IBM_7090, system: 'mcoag' },
    ibsys: { ...IBM_7090, system: 'mcoag' },
    ibm: { ...IBM_7090, system: 'mcoag' },
    detrick: { ...CDC_3150, system: 'detrick' },
    shoebox: { ...CDC_3150, system: 'shoebox' },
    uniterm: { ...UNIVAC_I, system: 'uniterm' },
    cdc160a: CDC_160A,
    cdc1600: CDC_160G,
    cdc160g: CDC_160G,
    ibm7090: IBM_7090,
    cdc3150: CDC_3150,
    univac1: UNIVAC_I,
  }),
);

export const firstInstallationOf = (run: string) => INSTALLATIONS.get(run.split('-')[0]);
