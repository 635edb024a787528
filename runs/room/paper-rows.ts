/** A printer's or typewriter's lines, by their rows from the top of the first page. */
import type { Device } from '../../emulator/core/device.ts';
import type { PaperRow } from './protocol.ts';

/** The first `count` that bear print, from row `from` on. */
export function rowsOf(device: Device, from = 0, count = Number.POSITIVE_INFINITY): PaperRow[] {
  const view = device.view();
  const rowsPerPage = view.kind === 'printer' ? view.rowsPerPage : 0;
  const lines = device.lines?.() ?? [];
  const rowOf = (index: number) => lines[index].page * rowsPerPage + lines[index].row;
  let first = 0;
  for (let past = lines.length; first < past; ) {
    const middle = (first + past) >> 1;
    if (rowOf(middle) < from) first = middle + 1;
    else past = middle;
  }
  return lines.slice(first, first + count).map(({ text, at }, index) => ({ row: rowOf(first + index), text, at }));
}
