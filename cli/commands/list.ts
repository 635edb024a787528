import { listRuns } from '../../runs/catalogue.ts';
import { say } from '../terminal.ts';

export async function list({ json }: { json?: boolean }): Promise<void> {
  const runs = await listRuns();
  if (json) {
    say(JSON.stringify(runs, undefined, 2));
    return;
  }
  const width = Math.max(...runs.map(({ name }) => name.length)) + 2;
  for (const { name, title, inputs, outputs, takesCollection, takesQuestions } of runs) {
    const takes = [Object.keys(inputs), takesCollection ? '--collection' : [], takesQuestions ? '--ask' : []].flat();
    say(name.padEnd(width) + title);
    say(`${' '.repeat(width)}  in: ${takes.join(', ') || 'nothing'}; out: ${outputs.join(', ')}`);
  }
}
