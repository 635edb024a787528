import { counted } from '../../common/numbers.ts';
import { prepareBoot } from '../../runs/boot/request.ts';
import { OwnFiles } from '../../runs/node/own-files.ts';
import type { RunRecord } from '../../runs/record.ts';
import { pairs } from '../material.ts';
import { introduce, say, warn } from '../terminal.ts';
import { listWritten, machineRequest, reportStop, spent, type UnattendedOptions, work } from '../unattended.ts';

const MOST_HALTS_SHOWN = 40;

interface BootOptions extends UnattendedOptions {
  readonly from?: string;
  readonly switch?: readonly string[];
  readonly register?: readonly string[];
  readonly start?: number;
}

function listHalts({ halts }: RunRecord): void {
  for (const [index, { p, a }] of halts.slice(0, MOST_HALTS_SHOWN).entries())
    say(`Halt ${index + 1}: P = ${p}, A = ${a}`);
  if (halts.length > MOST_HALTS_SHOWN)
    say(`And ${counted(halts.length - MOST_HALTS_SHOWN, 'more halt')}, in record.json.`);
}

export async function boot(machine: string, file: string, options: BootOptions): Promise<void> {
  const files = new OwnFiles();
  const job = await prepareBoot(machine, files.file(file), {
    ...machineRequest(options),
    inputs: pairs(options.input, '--input DEVICE=FILE').map(([role, path]) => ({ role, file: files.file(path) })),
    from: options.from,
    switches: pairs(options.switch, '--switch NAME=POSITION'),
    registers: pairs(options.register, '--register NAME=VALUE'),
    starts: options.start,
  });
  introduce(job);
  const { record, losses } = await work(job, files, options);
  listHalts(record);
  if (record.status === 'stopped') reportStop(record);
  else say(`${record.message}\nThat took ${spent(record)}.`);
  warn(losses);
  listWritten(job, record, options.out);
}
