import { openArchive } from '../../runs/archive.ts';
import { replayArchive } from '../../runs/replay.ts';
import { EXIT } from '../terminal.ts';

export async function replay(path: string): Promise<void> {
  const { record, difference } = await replayArchive(openArchive(path));
  if (difference === undefined) {
    console.log(`Reproduced bit for bit: ${record.outputs.map(({ file }) => file).join(', ')}.\n${record.citation}`);
  } else {
    console.error(`Not reproduced. ${difference}`);
    process.exitCode = EXIT.stopped;
  }
}
