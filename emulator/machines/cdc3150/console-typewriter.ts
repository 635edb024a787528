/** The console typewriter's own circuit, which uses no channel. Departure: the carriage return serves as FINISH. */
import { CHARACTER_ADDRESS_MASK, characterAt, REGISTER_FILE, storeCharacter } from '../../../isa/cdc3150/word.ts';
import { CDC_BCD } from '../../../isa/characters/bcd.ts';
import type { Chassis } from '../../core/device.ts';
import type { Typewriter } from '../../devices/typewriter.ts';
import type { Stall } from './channel.ts';

const RUNNING = REGISTER_FILE + 0o23;
const LIMIT = REGISTER_FILE + 0o33;
/** The codes that move the carriage or change the case. */
const MOTIONS: Readonly<Record<number, string>> = { 63: '\n', 62: '\b', 61: '\t', 47: '', 26: '' };

export const KEYBOARD = [...CDC_BCD.graphics].filter((_, code) => !(code in MOTIONS)).join('');

/** What it needs of its machine. */
interface Wiring extends Chassis {
  readonly core: Int32Array;
}

export class ConsoleTypewriter {
  private readonly state;

  constructor(
    private readonly machine: Wiring,
    private readonly device: Typewriter,
  ) {
    this.state = machine.keeper.keep('console typewriter', {
      direction: undefined as 'in' | 'out' | undefined,
      finished: false,
    });
    device.onFree = () => this.proceed();
  }

  get busy(): boolean {
    return this.state.direction !== undefined;
  }

  get reading(): boolean {
    return this.state.direction === 'in';
  }

  get finished(): boolean {
    return this.state.finished;
  }

  get stall(): Stall {
    const doing = this.reading ? 'The typewriter is waiting for a line.' : 'The typewriter is typing.';
    return { reason: this.device.hindrance() ?? doing, device: this.device.id };
  }

  start(direction: 'in' | 'out'): void {
    Object.assign(this.state, { direction, finished: false });
    this.proceed();
  }

  /** Deals with one character, if the mechanism is free. */
  proceed(): void {
    const { state, device } = this;
    const { core } = this.machine;
    if (!state.direction || device.busy || device.hindrance()) return;
    const address = core[RUNNING] & CHARACTER_ADDRESS_MASK;
    if (state.finished || address === (core[LIMIT] & CHARACTER_ADDRESS_MASK)) {
      state.direction = undefined;
      return;
    }
    if (state.direction === 'out') {
      const code = characterAt(core, address);
      device.put(MOTIONS[code] ?? CDC_BCD.graphics[code]);
    } else {
      const key = device.takeKey()?.character;
      state.finished = key === '\n';
      if (key === undefined || state.finished) return;
      storeCharacter(core, address, CDC_BCD.codeOf(key) ?? 0);
    }
    core[RUNNING] = (address + 1) & CHARACTER_ADDRESS_MASK;
  }

  clear(): void {
    Object.assign(this.state, { direction: undefined, finished: false });
  }
}
