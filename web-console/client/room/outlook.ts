/** What this page has chosen to look at or pick up. The room knows nothing of it. */
import { type ReadonlySignal, signal } from '@preact/signals';
import type { PlaceOnPaper } from '../../../runs/room/protocol.ts';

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
export const isPhone = matching('(max-width: 640px)');

export class Outlook {
  /** The desk's tab, once the person has chosen one. */
  readonly shown = signal<string | undefined>(undefined);
  readonly openAt = signal<PlaceOnPaper | undefined>(undefined);
  readonly fillsPage = signal(false);
  /** The person has put the answer aside, to work the console. */
  readonly prefersConsole = signal(false);
  /** The medium that has been picked up from the shelf. */
  readonly inHand = signal<string | undefined>(undefined);
  /** How many lines the preparation printed, which are not worth turning from the story for. */
  linesBefore = 0;

  turnTo(place: PlaceOnPaper): void {
    this.shown.value = place.device;
    this.openAt.value = { ...place };
  }
}
