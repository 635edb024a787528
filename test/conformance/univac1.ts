// Runs one case of a UNIVAC vector file. Gives what the machine did and what was expected, in the same shape.
import { Univac1 } from '../../emulator/machines/univac1/machine.ts';
import { A, F, L, V, X, Y } from '../../emulator/machines/univac1/registers.ts';
import { REVISIONS } from '../../emulator/machines/univac1/revisions.ts';
import { XS3 } from '../../isa/univac1/characters.ts';
import { tapeOf } from '../../tapes/media.ts';

const places = { A, X, L, F, V, Y };

export function runCase({ init, final = {}, pairs = 1 }) {
  const machine = new Univac1(REVISIONS.newest);
  const { storage, processor } = machine;
  const put = (place, words) => storage.words(place, [words].flat().length).set(XS3.encode([words].flat().join('')));
  const get = (place) => XS3.decode(storage.words(place));
  for (const name of 'AXLFVY') if (init[name]) put(places[name], init[name]);
  for (const [address, word] of Object.entries(init.mem)) put(Number(address), word);
  if (init.tape) {
    const servo = machine.devices.get(`servo${init.tape.servo}`);
    servo.mount({
      name: 'reel',
      medium: tapeOf(init.tape.blocks.map((words) => ({ frames: XS3.encode(words.join('')) }))),
    });
    for (let block = 0; block < init.tape.pos; block++) servo.read();
  }
  const before = Array.from({ length: 1000 }, (_, address) => get(address));
  processor.state.cc = init.cc;
  machine.press('start');
  machine.advance(Number.POSITIVE_INFINITY, 2 * pairs);

  const changed = before.flatMap((word, at) => (word === get(at) ? [] : [[String(at).padStart(3, '0'), get(at)]]));
  const stop = machine.lampIsLit('overflow') ? 'overflow' : machine.lampIsLit('alphabetic') ? 'alpha' : 'halt';
  const actual = {
    cc: processor.state.cc,
    mem: Object.fromEntries(changed),
    stop: machine.status.kind === 'halted' ? stop : null,
  };
  for (const name of [...'AXLFVY'].filter((each) => each in final)) {
    actual[name] = Array.isArray(final[name]) ? final[name].map((_, at) => get(places[name] + at)) : get(places[name]);
  }
  return { actual, expected: final };
}
