/** A machine held still for its portrait. */
import { signal } from '@preact/signals';
import type { DeviceView } from '../../../emulator/core/device-views.ts';
import { controlsOf } from '../../../emulator/core/panel.ts';
import { formatWord, parseWord } from '../../../isa/notation.ts';
import { Controls } from './controls.ts';
import type { Face } from './face.ts';

export const POSED_DEVICES = {
  'tape-drive': {
    kind: 'tape-drive',
    reel: 'file',
    ring: false,
    unloaded: false,
    motion: 'reading',
    inches: 9000,
    reelInches: 28_800,
    record: 1,
    records: 1,
    reads: 1,
    atLoadPoint: false,
    pastEndMarker: false,
    faultArmed: false,
  },
  'disk-drive': { kind: 'disk-drive', pack: 'file', cylinder: 1, cylinders: 2, sectorsUsed: 1, moving: true },
  typewriter: { kind: 'typewriter', columns: 3, lines: 2, currentLine: 'A', keysWaiting: 0, moving: false },
} as const satisfies Record<string, DeviceView>;

export function posed({ panel, registers, lamps }: NonNullable<Face['pose']>, model: string): Controls {
  const shown = controlsOf(panel, 'register').map((register) => {
    const word = register.name in registers ? parseWord(registers[register.name], register) : 0n;
    const glow = [...word.toString(2).padStart(register.bits, '0')].map(Number);
    return [register.name, { text: formatWord(word, register), glow }];
  });
  const view = {
    registers: Object.fromEntries(shown),
    lamps: Object.fromEntries(lamps.map((name) => [name, true])),
    switches: Object.fromEntries(controlsOf(panel, 'switch').map(({ name, positions }) => [name, positions[0]])),
    status: { kind: 'halted', cause: 'operator', reason: '' } as const,
    actions: 0,
  };
  return new Controls({ panel, model, view, isSlow: true, knobs: signal({}), send() {} });
}
