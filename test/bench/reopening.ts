import { createRoom, visit } from '../web-console/client.ts';
import { report, startServer } from './measure.ts';

async function timed(work) {
  const began = performance.now();
  const result = await work();
  return { ...result, seconds: (performance.now() - began) / 1000 };
}

/** A finished forty-reel room, under a server that has been killed and started again. */
export async function bench() {
  const first = await startServer('reopening');
  const { id } = await createRoom(first.address, 'convair-forty-reels');
  const run = await timed(() => {
    const page = visit(first.address, id);
    page.send({ type: 'speed', speed: 'full' }, { type: 'mode', mode: 'watch' });
    return page.until(({ cue }) => cue.kind === 'done');
  });
  await first.kill();
  report('convair-forty-reels, in a room', `${run.seconds.toFixed(1)} s`);
  const share = (work, { seconds }) =>
    report(
      work,
      `${seconds.toFixed(2)} s, ${((100 * seconds) / run.seconds).toFixed(1)}% of the run`,
      '10%',
      seconds < run.seconds / 10,
    );

  const second = await startServer('reopening');
  const page = visit(second.address, id);
  const opening = await timed(() => page.until(() => true));
  if (opening.cue.kind !== 'done' || opening.instructions !== run.instructions)
    throw new Error('It is not the same room.');
  const step = await timed(() => {
    page.send({ type: 'step', backward: true });
    return page.until(({ instructions }) => instructions === run.instructions - 1);
  });
  await second.kill();
  share('That room, reopened', opening);
  share('Then one step back', step);
  share('Both together', { seconds: opening.seconds + step.seconds });
}
