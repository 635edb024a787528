/** What this page has chosen to look at or pick up. The room knows nothing of it. */
import { type ReadonlySignal, signal } from '@preact/signals';
import type { PlaceOnPaper } from '../../../runs/room/protocol.ts';
import type { MediumKind } from '../../../tapes/media.ts';

function matching(query: string): ReadonlySignal<boolean> {
  const list = matchMedia(query);
  const matches = signal(list.matches);
  list.addEventListener('change', () => {
    matches.value = list.matches;
  });
  return matches;
}

/** As in room.css. */
export const isOneColumn = matching('(max-width: 1150px)');
/** A console is drawn 720 pixels wide. With less room, it is laid out afresh in two parts. */
export const isNarrow = matching('(max-width: 747px)');
export const prefersCalm = matching('(prefers-reduced-motion: reduce)');

/** The desk's tab for a film, by the name of its PDF. */
export const filmTab = (file: string) => `film/${file}`;

/** A medium from the shelf. One with no name is a blank. */
export interface Carried {
  readonly kind: MediumKind;
  readonly name?: string;
}

export class Outlook {
  /** The desk's tab, once the person has chosen one. */
  readonly shown = signal<string | undefined>(undefined);
  readonly openAt = signal<PlaceOnPaper | undefined>(undefined);
  readonly fillsPage = signal(false);
  /** The person has put the answer aside, to work the console. */
  readonly prefersConsole = signal(false);
  /** What has been picked up from the shelf, and whether the next reel is to have a ring, if the person has said. */
  readonly inHand = signal<Carried | undefined>(undefined);
  readonly ring = signal<boolean | undefined>(undefined);
  /** The console's settings that change nothing in the machine. */
  readonly knobs = signal<Readonly<Record<string, string>>>({});
  /** The person has asked for the plain panel in place of the machine's own face. */
  readonly isPlain = signal(false);
  /** How many lines the preparation printed, which are not worth turning from the story for. */
  linesBefore = 0;

  turnTo(place: PlaceOnPaper): void {
    this.shown.value = place.device;
    this.openAt.value = { ...place };
  }
}
