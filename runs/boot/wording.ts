/** The words of a boot that the command and the page share: its run's name, its devices, and its verdict. */
import type { Device } from '../../emulator/core/device.ts';

/** A boot's run is named after its machine, with this. */
export const BOOT_SUFFIX = '-boot';

/** "A2", or "the card reader" */
export const nameOf = ({ label }: Device) => (/^[a-z]/.test(label) ? `the ${label}` : label);

/** "on A2", or "in the card reader" */
export const placeOn = (device: Device) =>
  `${device.takes === 'tape' || device.takes === 'pack' ? 'on' : 'in'} ${nameOf(device)}`;

export interface Verdict {
  /** `doubtful`: it came to rest with nothing to show, and nothing proves that its medium was no program. */
  readonly kind: 'booted' | 'doubtful' | 'failed';
  readonly where: string;
  /** Why it has failed, or is doubted. */
  readonly why?: string;
  /** What was read. Empty after a boot that has gone well. */
  readonly reading: readonly string[];
}

export const linesOf = ({ kind, where, why, reading }: Verdict) => [
  ...(kind === 'failed' ? ['The medium did not boot.'] : []),
  where,
  ...(why ? [why] : []),
  ...reading,
];
