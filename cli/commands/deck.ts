import { InputError } from '../../common/input-error.ts';
import { counted } from '../../common/numbers.ts';
import { loadMachineType } from '../../emulator/machines/index.ts';
import { loadSystem } from '../../programs/systems.ts';
import { deckWarnings } from '../../runs/deck-check.ts';
import { hostFile } from '../../runs/node/own-files.ts';
import type { DeckOptions } from '../../tapes/formats/deck.ts';
import { readMedium } from '../../tapes/formats/medium.ts';
import { MOST_MEDIUM_BYTES } from '../../tapes/limits.ts';
import { sizeOf } from '../../tapes/media.ts';
import { EXIT, say, warn } from '../terminal.ts';

interface CheckOptions extends Pick<DeckOptions, 'punch'> {
  readonly system?: string;
  readonly kind?: string;
  readonly machine?: string;
  readonly deckFormat?: DeckOptions['format'];
}

export async function check(file: string, options: CheckOptions): Promise<void> {
  const system = options.system === undefined ? undefined : await loadSystem(options.system);
  const kinds = Object.keys(system?.decks ?? {});
  const { kind = kinds[0], punch, deckFormat: format } = options;
  if (kind !== undefined && !kinds.includes(kind)) {
    throw new InputError(system ? `The decks of ${system.name} are ${kinds.join(', ')}.` : '--kind needs --system.');
  }
  const { keypunch } = await loadMachineType(system?.machine ?? options.machine ?? 'cdc160a');
  const bytes = hostFile(file).read(MOST_MEDIUM_BYTES);
  const deck = readMedium('deck', bytes, file, { keypunch, punch, format, warn: (message) => warn([message]) });
  const faults = system ? deckWarnings(system.decks[kind], deck, keypunch, file) : [];
  for (const fault of faults) console.error(fault);
  const verdict = system ? `${counted(faults.length, 'fault')} as ${system.decks[kind].about}` : 'all can be punched';
  say(`${file}: ${counted(sizeOf(deck), 'card')}; ${verdict}.`);
  if (faults.length > 0) process.exitCode = EXIT.badInput;
}
