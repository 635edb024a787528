/** A card punch. Departure: its hopper of blank cards lasts until the stacker reaches the limit of a deck. */
import { MOST_CARDS } from '../../tapes/limits.ts';
import { type Card, deckOf } from '../../tapes/media.ts';
import type { Chassis, Device, DeviceIdentity, Labelled } from '../core/device.ts';
import type { CardPunchView } from '../core/device-views.ts';
import { MINUTE, type Nanoseconds } from '../core/time.ts';
import { Mechanism, type Span } from './mechanism.ts';

export class CardPunch extends Mechanism implements Device {
  readonly takes = 'deck';
  readonly cardTime: Nanoseconds;
  private readonly state;

  constructor(chassis: Chassis, identity: DeviceIdentity, cardsPerMinute: number) {
    super(chassis, identity);
    this.cardTime = Math.round(MINUTE / cardsPerMinute);
    this.state = chassis.keeper.keep(this.id, { stacker: [] as Card[] });
  }

  hindrance(): string | undefined {
    return this.state.stacker.length >= MOST_CARDS ? `The stacker of the ${this.label} is full.` : undefined;
  }

  /** Takes the card for its own. `duration` is for a controller that has already spent part of the cycle. */
  punch(card: Card, duration = this.cardTime): Span {
    this.state.stacker.push(card);
    return this.occupy(duration);
  }

  unmount(): Labelled {
    const cards = this.contents();
    this.state.stacker = [];
    return cards;
  }

  contents(): Labelled {
    return { name: this.id, medium: deckOf([...this.state.stacker]) };
  }

  view(): CardPunchView {
    return { kind: 'card-punch', stacker: this.state.stacker.length, moving: this.busy };
  }
}
