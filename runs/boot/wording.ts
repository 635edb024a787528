/** What a boot's run is called, and its devices as a sentence names them. */
import type { Device } from '../../emulator/core/device.ts';

/** A boot's run is named after its machine, with this. */
export const BOOT_SUFFIX = '-boot';

/** "A2", or "the card reader" */
export const nameOf = ({ label }: Device) => (/^[a-z]/.test(label) ? `the ${label}` : label);

/** "on A2", or "in the card reader" */
export const placeOn = (device: Device) =>
  `${device.takes === 'tape' || device.takes === 'pack' ? 'on' : 'in'} ${nameOf(device)}`;
