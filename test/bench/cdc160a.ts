import { trial } from './measure.ts';
import { besideSimh } from './simh.ts';

export async function bench() {
  await besideSimh('160-A, a tight loop', () => trial('tightLoop'), 1);
  // At the 160-A's cycle time the search never waits for tape, so no turn of a waiting loop is counted.
  await besideSimh('160-A, on Search', () => trial('convairReel', 200, '160a'), 1.5);
}
