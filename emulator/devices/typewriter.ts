/**
 * A console typewriter. It deals in characters, with "\n" for the carriage return; codes are the controller's business.
 * Departure: keys struck early are held until the machine asks for them, and appear on the paper only then.
 */

import { InputError } from '../../common/input-error.ts';
import { grouped } from '../../common/numbers.ts';
import { MOST_PRINTED_LINES } from '../../tapes/limits.ts';
import { textOf } from '../../tapes/media.ts';
import type { Chassis, Device, DeviceIdentity, Labelled } from '../core/device.ts';
import type { PaperLine, TypewriterView } from '../core/device-views.ts';
import { SECOND } from '../core/time.ts';
import { Mechanism, type Span } from './mechanism.ts';

export interface TypewriterModel {
  readonly columns: number;
  readonly charactersPerSecond: number;
  /** Every character that has a key, apart from the carriage return. A letter with no key is tried in upper case. */
  readonly keyboard: string;
}

const TAB_STOP = 8;
const MOST_KEYS_WAITING = 100_000;

export class Typewriter extends Mechanism implements Device {
  readonly takes = 'text';
  private readonly state;

  constructor(
    chassis: Chassis,
    identity: DeviceIdentity,
    readonly model: TypewriterModel,
  ) {
    super(chassis, identity);
    this.state = chassis.keeper.keep(this.id, { lines: [] as PaperLine[], line: '', column: 0, struckAt: 0, keys: '' });
  }

  /** The next key that `takeKey` would give. */
  get keyWaiting(): string | undefined {
    return this.state.keys[0];
  }

  hindrance(): string | undefined {
    return this.state.lines.length >= MOST_PRINTED_LINES ? `The ${this.label} is out of paper.` : undefined;
  }

  /** Takes the next key struck, if there is one, and types it. */
  takeKey(): (Span & { readonly character: string }) | undefined {
    const character = this.keyWaiting;
    if (character === undefined) return undefined;
    this.state.keys = this.state.keys.slice(1);
    return { ...this.put(character), character };
  }

  /** Types one character, or obeys "\n", "\t" or "\b". The empty string, as for a case shift, only takes the time. */
  put(character: string): Span {
    const { state } = this;
    state.struckAt = this.clock.now;
    if (character === '\n') this.returnCarriage();
    else if (character === '\t') state.column += TAB_STOP - (state.column % TAB_STOP);
    else if (character === '\b') state.column = Math.max(0, state.column - 1);
    else if (character !== '') {
      if (state.column >= this.model.columns) this.returnCarriage();
      const { line, column } = state;
      if (character !== ' ') state.line = line.padEnd(column).slice(0, column) + character + line.slice(column + 1);
      state.column++;
    }
    return this.occupy(SECOND / this.model.charactersPerSecond);
  }

  private get currentLine(): PaperLine {
    const { lines, line, struckAt } = this.state;
    return { page: 0, row: lines.length, text: line, at: struckAt };
  }

  private returnCarriage(): void {
    this.state.lines.push(this.currentLine);
    this.state.line = '';
    this.state.column = 0;
  }

  type(text: string): void {
    const hasKey = (character: string) => character === '\n' || this.model.keyboard.includes(character);
    const keys = [...text].map((character, index) => {
      const key = hasKey(character) ? character : character.toUpperCase();
      if (key.length === 1 && hasKey(key)) return key;
      throw new InputError(`The ${this.label} has no key for ${JSON.stringify(character)}, in column ${index + 1}.`);
    });
    if (this.state.keys.length + keys.length > MOST_KEYS_WAITING) {
      throw new InputError(`The ${this.label} holds at most ${grouped(MOST_KEYS_WAITING)} keys not yet read.`);
    }
    this.state.keys += keys.join('');
  }

  lines(): readonly PaperLine[] {
    return [...this.state.lines, this.currentLine];
  }

  unmount(): Labelled {
    const paper = this.contents();
    Object.assign(this.state, { lines: [], line: '', column: 0 });
    return paper;
  }

  contents(): Labelled {
    const lines = this.lines().map(({ text }) => text);
    return { name: this.id, medium: textOf(lines.join('\n')) };
  }

  view(): TypewriterView {
    const { lines, line, column, keys } = this.state;
    return {
      kind: 'typewriter',
      columns: this.model.columns,
      lines: lines.length + 1,
      currentLine: line.padEnd(column),
      keysWaiting: keys.length,
      moving: this.busy,
    };
  }
}
