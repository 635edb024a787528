/** Shows a tape's records: by field where a system knows them, else as a machine's characters, else in octal. */
import type { MachineType } from '../emulator/core/machine-type.ts';
import type { RetrievalSystem } from '../programs/system.ts';
import { headingOf, linesOf } from '../tapes/formats/tape/inspect.ts';
import { isTapeMark, type TapeRecord } from '../tapes/media.ts';
import { parityOf } from '../tapes/parity.ts';

export function tapeViewer(type?: MachineType, system?: RetrievalSystem) {
  return (record: TapeRecord, index: number): string[] => {
    const layouts = type && !isTapeMark(record) ? Object.values(system?.tapeLayouts ?? {}) : [];
    const fields = layouts.map((layout) => layout.fields(record)).find((found) => found !== undefined);
    const code = type?.tapeCodes.at(parityOf(record.frames) === 'even' ? -1 : 0);
    const lines = fields?.map(({ name, text }) => `${name.padEnd(12)} ${text}`) ?? linesOf(record, code);
    return [headingOf(record, index), ...lines.map((line) => `    ${line}`.trimEnd())];
  };
}
