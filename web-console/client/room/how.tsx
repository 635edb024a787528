/** The book's next action, with how it is done on this page. */
import { someOf } from '../../../common/numbers.ts';
import type { Action } from '../../../emulator/core/actions.ts';
import { controlsOf, type Panel, type RegisterDisplay } from '../../../emulator/core/panel.ts';
import type { RoomView } from '../../../runs/room/protocol.ts';
import { useRoom } from './connection.ts';

const ORDINALS = 'first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth'.split(' ');
const MOST_BITS_NAMED = 4;

/** The bits, counted from the right, that must change for a register to show `wanted`. */
export function bitsToChange({ graphics, bits }: RegisterDisplay, shown: string, wanted: string): number[] {
  if (graphics || ![shown, wanted].every((text) => /^[0-7]+$/.test(text))) return [];
  const difference = BigInt(`0o${shown}`) ^ BigInt(`0o${wanted}`);
  return Array.from({ length: bits }, (_, bit) => bit).filter((bit) => (difference >> BigInt(bit)) & 1n);
}

function settingOf(register: RegisterDisplay, shown: string, wanted: string): string {
  const places = bitsToChange(register, shown, wanted).map((bit) => ORDINALS[bit]);
  const canBeNamed = places.length > 0 && places.length <= MOST_BITS_NAMED && places.every(Boolean);
  if (!canBeNamed) return `type it over the number beside ${register.legend}'s lamps.`;
  return `press the ${someOf(places)} lamp${places.length > 1 ? 's' : ''} from the right, in ${register.legend}'s row.`;
}

function wayOf(action: Action, panel: Panel, { registers }: RoomView): string | undefined {
  switch (action.type) {
    case 'press': {
      const key = controlsOf(panel, 'key').find(({ name }) => !action.device && name === action.key);
      return key ? `the ${key.colour ?? 'grey'} key that is outlined.` : 'choose it in the "Do…" list.';
    }
    case 'register': {
      const register = controlsOf(panel, 'register').find(({ name }) => name === action.name);
      return register && settingOf(register, registers[action.name].text, action.value);
    }
    case 'switch':
      return 'the switch that is outlined.';
    case 'mount':
      return action.blank ? 'choose "Mount a blank" in its "Do…" list.' : 'click it on the shelf, or drag it there.';
    case 'unmount':
      return 'choose "Take off" in its "Do…" list.';
    default:
      return undefined;
  }
}

export function How({ action, text }: { action: Action; text: string }) {
  const { room, view } = useRoom();
  if (action.type === 'type') {
    return (
      <p>
        <b class="next-action">Type</b> <kbd>{action.text.trimEnd()}</kbd> at the typewriter, and press Return.
      </p>
    );
  }
  const way = view.mode === 'operate' ? wayOf(action, room.panel, view) : undefined;
  return (
    <p>
      <b class="next-action">{text}</b>
      {way && `: ${way}`}
    </p>
  );
}
