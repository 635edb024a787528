import { openArchive } from '../../runs/node/run-in-folder.ts';
import { replayArchive, verdictOf } from '../../runs/replay.ts';
import { EXIT, say } from '../terminal.ts';

export async function replay(path: string): Promise<void> {
  const result = await replayArchive(openArchive(path));
  const verdict = verdictOf(result).join('\n');
  if (result.difference === undefined) say(verdict);
  else {
    console.error(verdict);
    process.exitCode = EXIT.stopped;
  }
}
