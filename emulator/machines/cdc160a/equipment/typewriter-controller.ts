/** The typewriter: 4210 output, 4220 input, 4240 status. The carriage return always ends an input. */
import { CARRIAGE_RETURN, keystrokes, shiftedAfter, typedCharacter } from '../../../../isa/cdc160a/characters.ts';
import type { Chassis } from '../../../core/device.ts';
import type { Typewriter } from '../../../devices/typewriter.ts';
import { atOnce, type Equipment, type Hindrance, hindered, type Transfer } from './equipment.ts';

const CODES = { output: 0o4210, input: 0o4220, status: 0o4240 } as const;
const STATUS = { characterWaiting: 0o20, typing: 0o40 } as const;

export class TypewriterController implements Equipment {
  private readonly state;

  constructor(
    private readonly chassis: Chassis,
    readonly device: Typewriter,
  ) {
    this.state = chassis.keeper.keep('typewriter controller', { code: 0, shifted: false });
  }

  answers(code: number): boolean {
    return Object.values<number>(CODES).includes(code);
  }

  select(code: number): undefined {
    this.state.code = code;
  }

  input(): Transfer | Hindrance | undefined {
    const { state, device } = this;
    const key = device.keyWaiting;
    if (state.code === CODES.status) {
      return atOnce(this.chassis.clock.now, (key ? STATUS.characterWaiting : 0) | (device.busy ? STATUS.typing : 0));
    }
    if (state.code !== CODES.input) return undefined;
    if (key === undefined) return hindered(device, `The ${device.label} is waiting for a key to be struck.`);
    const [code, afterShift] = keystrokes(key, state.shifted);
    state.shifted = shiftedAfter(code, state.shifted);
    const { start, end } = (afterShift === undefined && device.takeKey()) || device.put('');
    return { words: Uint16Array.of(code), start, end, last: code === CARRIAGE_RETURN };
  }

  output(words: Uint16Array): Transfer | Hindrance | undefined {
    const { state, device } = this;
    if (state.code !== CODES.output) return undefined;
    const hindrance = hindered(device, device.hindrance());
    if (hindrance) return hindrance;
    const code = words[0] & 0o77;
    state.shifted = shiftedAfter(code, state.shifted);
    return { ...device.put(typedCharacter(code, state.shifted)), words: words.subarray(0, 1) };
  }
}
