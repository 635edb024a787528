import { roomFor } from '../support/machines.ts';
import { report, seconds, wholeRun } from './measure.ts';

export async function bench() {
  const { wall, megabytes, record } = wholeRun('uniterm-index');
  const figure = `${wall.toFixed(1)} s, ${megabytes} MB; ${(record.emulatedSeconds / 3600).toFixed(1)} h emulated`;
  report('uniterm-index, 16,000 cards', figure, '30 s, 512 MB', wall < 30 && megabytes < 512);

  const room = (await roomFor('uniterm-list')).mount('servo2', 'postings').mount('servo1', 'edit');
  for (const servo of [3, 4, 5, 6, 7]) room.mount(`servo${servo}`);
  const began = room.boot().run().mount('servo1', 'sort').boot().machine.clock.now;
  const time = seconds(() => room.run());
  const ratio = (room.machine.clock.now - began) / 1e9 / time;
  report('UNIVAC I, on the sort', `${ratio.toFixed(0)} x real time`, '5000 x', ratio >= 5000);
}
