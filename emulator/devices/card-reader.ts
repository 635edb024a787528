/** A card reader: hopper, stacker and motor. Departures: the stacker never fills, and cards never jam. */
import { type Card, type Deck, deckOf } from '../../tapes/media.ts';
import type { Chassis, Device, DeviceIdentity, Labelled } from '../core/device.ts';
import type { CardReaderView } from '../core/device-views.ts';
import { MINUTE, type Nanoseconds } from '../core/time.ts';
import { Mechanism, type Span } from './mechanism.ts';

export interface CardReading extends Span {
  readonly card: Card;
  /** The reader's own check failed. The holes are given as they are. */
  readonly misread: boolean;
}

/** "reread" puts the last card read back at the front of the hopper. */
export const READER_KEYS: readonly string[] = ['motor', 'reread'];

export class CardReader extends Mechanism implements Device {
  readonly takes = 'deck';
  readonly keys = READER_KEYS;
  readonly fault = 'misread';
  readonly cardTime: Nanoseconds;
  private readonly state;

  constructor(chassis: Chassis, identity: DeviceIdentity, cardsPerMinute: number) {
    super(chassis, identity);
    this.cardTime = Math.round(MINUTE / cardsPerMinute);
    this.state = chassis.keeper.keep(this.id, {
      /** The stacker's cards, then the hopper's. */
      cards: deckOf([]),
      fed: 0,
      decks: [] as { readonly name: string; readonly end: number }[],
      motor: true,
      faultTries: 0,
    });
  }

  get hopperEmpty(): boolean {
    return this.state.fed >= this.state.cards.cards.length;
  }

  get motorOn(): boolean {
    return this.state.motor;
  }

  /** Why no card can be read, as a sentence. Undefined if one can. */
  hindrance(): string | undefined {
    if (!this.state.motor) return `The motor of the ${this.label} is off.`;
    return this.hopperEmpty ? `The hopper of the ${this.label} is empty.` : undefined;
  }

  /** Feeds the next card, of which there must be one. */
  read(): CardReading {
    const { state } = this;
    const misread = state.faultTries > 0;
    if (misread) state.faultTries--;
    const { start, end } = this.occupy(this.cardTime);
    return { start, end, card: state.cards.cards[state.fed++], misread };
  }

  /** A card is read only once, so with no limit on the tries one card is spoiled. */
  causeFault(times: number): void {
    this.state.faultTries = Number.isFinite(times) ? times : 1;
  }

  mount({ name, medium }: Labelled<Deck>): void {
    const { state } = this;
    state.cards = deckOf(state.cards.cards.concat(medium.cards));
    state.decks.push({ name, end: state.cards.cards.length });
  }

  /** Empties both the stacker and the hopper. */
  unmount(): Labelled | undefined {
    const cards = this.contents();
    Object.assign(this.state, { cards: deckOf([]), fed: 0, decks: [] });
    return cards;
  }

  /** The stacker's cards, then the hopper's. */
  contents(): Labelled | undefined {
    const { cards } = this.state;
    return cards.cards.length > 0 ? { name: this.id, medium: cards } : undefined;
  }

  press(key: string): void {
    const { state } = this;
    if (key === 'motor') state.motor = !state.motor;
    else state.fed = Math.max(0, state.fed - 1);
  }

  view(): CardReaderView {
    const { cards, fed, decks, motor, faultTries } = this.state;
    return {
      kind: 'card-reader',
      hopper: cards.cards.length - fed,
      stacker: fed,
      decks: decks.filter(({ end }) => end > fed).map(({ name }) => name),
      motor,
      moving: this.busy,
      faultArmed: faultTries > 0,
    };
  }
}
