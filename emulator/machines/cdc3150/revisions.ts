/** The corrections made to the 3150 since its first revision, by name. docs/development.md says how to add one. */
import { revisionsOf } from '../../core/revisions.ts';

export const REVISIONS = revisionsOf({
  'interrupts-by-cause': {
    revision: 2,
    corrects:
      "Each controller keeps its three causes of interrupt apart, and the reader, printer and disks show them in their status. Ready is raised when a device becomes ready. A release drops the reader's selections, and dismisses the printer's causes.",
  },
  'file-card-is-abnormal': { revision: 2, corrects: "A file card raises the reader's error interrupt." },
  'release-disconnects-tape': {
    revision: 2,
    corrects: 'After a release or a clear no tape unit is connected, and its modes are kept.',
  },
  'tape-state-by-unit': {
    revision: 2,
    corrects: 'Each tape unit has its own coded and reverse modes, and its own file mark and parity status.',
  },
  'reverse-backspace': { revision: 2, corrects: 'With reverse read selected, a backspace moves the tape forward.' },
  'written-mark-shows': { revision: 2, corrects: 'Status shows a file mark that has just been written.' },
  'printer-format-holds': {
    revision: 2,
    corrects:
      'A skip after printing holds for every line, and through a release. It and spacing before printing cancel each other, and holding the paper overrides it for one line.',
  },
  'parity-track': {
    revision: 2,
    corrects: 'Reading in the wrong mode is a parity error even if no character of the record has a parity bit.',
  },
});
