/** The recorder's tube and its controls: obeys one word at a time, and tells the cameras what it shows. */
import { BCD_BLANK } from '../../../isa/characters/bcd.ts';
import { octal } from '../../../isa/notation.ts';
import { type FrameLine, type FrameText, PITCH, RASTER } from './frame.ts';
import { CARRIAGE_RETURN, FRAMES_A_WORD, ORDER, TUBE_CHARACTERS } from './orders.ts';

/** Steps from one typed line to the next. */
const LINE_FEED = 16;
const LAST_STEP = RASTER - 1;
const LETTERS = Array.from(TUBE_CHARACTERS, (character) => character.charCodeAt(0));

/** A bit for each. The low bits of orders 41 to 43 are these. */
export const CAMERA = { film: 1, paper: 2 } as const;

export interface Registers {
  x: number;
  y: number;
  typing: boolean;
  light: boolean;
  cameras: number;
}

export const SWITCHED_ON: Readonly<Registers> = { x: 0, y: 0, typing: false, light: false, cameras: CAMERA.film };

/** What a word asks for that a page cannot show. */
export type Oddity = 'form' | 'expanded' | 'stray-bits' | 'off-raster';

export interface Watcher {
  text(text: FrameText): void;
  line(line: FrameLine): void;
  advance(): void;
  oddity?(oddity: Oddity): void;
}

export class UnknownOrder extends Error {}

export class Tube {
  readonly registers: Registers;
  /** The line being typed, from its first mark. */
  private readonly typed: number[] = [];
  private typedFrom = 0;

  constructor(
    private readonly watcher: Watcher,
    registers: Readonly<Registers>,
  ) {
    this.registers = { ...registers };
  }

  /** Obeys the word at `at`, and says where the tape goes on. */
  obey(frames: Uint8Array, at: number): 'next-word' | 'next-record' | 'stop' {
    const order = frames[at] & 0o77;
    if (this.registers.typing) this.type(frames, at, at + FRAMES_A_WORD);
    else if (order === ORDER.skipRecord) return 'next-record';
    else if (order === ORDER.stop) return 'stop';
    else this.execute(order, frames, at);
    return 'next-word';
  }

  /** Shows what has been typed on this line. */
  endLine(): void {
    const { typed } = this;
    if (typed.length > 0) this.show(this.typedFrom, String.fromCharCode(...typed).trimEnd());
    typed.length = 0;
  }

  private execute(order: number, frames: Uint8Array, at: number): void {
    const { registers, watcher } = this;
    const half = (from: number) =>
      ((frames[from] & 0o77) << 12) | ((frames[from + 1] & 0o77) << 6) | (frames[from + 2] & 0o77);
    const [left, right] = [half(at), half(at + 3)];
    switch (Math.min(order, ORDER.vector)) {
      case ORDER.vector:
        this.drawVector(left, right);
        break;
      case ORDER.plotHeavy:
      case ORDER.plotLight:
        registers.light = order === ORDER.plotLight;
        this.plot(left, right);
        break;
      case ORDER.plot:
        this.plot(left, right);
        break;
      case ORDER.typeAtPoint:
        this.moveToPoint(left, right);
        this.type(frames, at + 3, at + 4);
        break;
      case ORDER.typeHere:
        this.type(frames, at + 1, at + FRAMES_A_WORD);
        break;
      case ORDER.xAxis:
      case ORDER.yAxis:
        this.drawAxis(order, left, right);
        break;
      case ORDER.filmCamera:
      case ORDER.paperCamera:
      case ORDER.bothCameras:
        registers.cameras = order & 3;
        break;
      case ORDER.expand:
        watcher.oddity?.('expanded');
        break;
      case ORDER.projectForm:
        watcher.oddity?.('form');
        break;
      // Further advances leave only blank frames, so their count is of no account.
      case ORDER.advance:
        watcher.advance();
        break;
      case ORDER.reset:
        this.reset();
        break;
      case ORDER.reduce:
      case ORDER.stopTyping:
        break;
      default:
        throw new UnknownOrder(`the recorder has no order ${octal(order, 2)}`);
    }
  }

  private moveTo(left: number, right: number): void {
    this.registers.x = left & LAST_STEP;
    this.registers.y = right & LAST_STEP;
  }

  private moveToPoint(left: number, right: number): void {
    if ((left | right) & 0o6000) this.watcher.oddity?.('stray-bits');
    this.moveTo(left, right);
  }

  private show(x: number, text: string): void {
    const { y, light } = this.registers;
    this.watcher.text(light ? { x, y, text, light } : { x, y, text });
  }

  private lineTo(x2: number, y2: number): void {
    this.watcher.line({ x1: this.registers.x, y1: this.registers.y, x2, y2 });
  }

  private plot(left: number, right: number): void {
    this.moveToPoint(left, right);
    const code = right >> 12;
    if (code === CARRIAGE_RETURN) this.lineTo(this.registers.x, this.registers.y);
    else if (code !== BCD_BLANK) this.show(this.registers.x, TUBE_CHARACTERS[code]);
  }

  private drawVector(left: number, right: number): void {
    this.moveTo(left, right);
    const { x, y } = this.registers;
    const dx = ((left >> 10) & 0o77) * (right & 0o400000 ? 1 : -1);
    const dy = ((right >> 10) & 0o77) * (right & 0o200000 ? -1 : 1);
    const room = (from: number, by: number) => (by === 0 ? 1 : ((by > 0 ? LAST_STEP : 0) - from) / by);
    const share = Math.min(1, room(x, dx), room(y, dy));
    if (share < 1) this.watcher.oddity?.('off-raster');
    this.lineTo(Math.round(x + dx * share), Math.round(y + dy * share));
  }

  /** With no end given, an X axis runs to the right edge and a Y axis to the top. */
  private drawAxis(order: number, left: number, right: number): void {
    this.moveTo(left, right);
    const end = (((left >> 10) & 3) << 8) | (right >> 10);
    if (order === ORDER.xAxis) this.lineTo(LAST_STEP - end, this.registers.y);
    else this.lineTo(this.registers.x, end);
  }

  private type(frames: Uint8Array, from: number, to: number): void {
    const { registers, typed } = this;
    registers.typing = true;
    for (let at = from; at < to && registers.typing; at++) {
      const code = frames[at] & 0o77;
      if (code === ORDER.stopTyping) this.stopTyping();
      else if (code === ORDER.reset) this.reset();
      else if (code === CARRIAGE_RETURN) this.newLine();
      else {
        if (typed.length === 0) this.typedFrom = registers.x;
        if (typed.length > 0 || code !== BCD_BLANK) typed.push(LETTERS[code]);
        registers.x += PITCH;
        if (registers.x > LAST_STEP) this.newLine();
      }
    }
  }

  private newLine(): void {
    this.endLine();
    this.registers.x = 0;
    this.registers.y = (this.registers.y + LINE_FEED) % RASTER;
  }

  private stopTyping(): void {
    this.endLine();
    this.registers.typing = false;
  }

  private reset(): void {
    this.stopTyping();
    this.registers.light = false;
    this.watcher.advance();
  }
}
