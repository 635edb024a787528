/** The comparison that the page shows. It outlasts a visit to a room, but its work stops when the page is left. */
import { signal } from '@preact/signals';
import { messageOf } from '../../../common/input-error.ts';
import type { RunData } from '../../../emulator/operator/run-book.ts';
import type { Compared, SystemOffered } from '../../../runs/reference-desk/protocol.ts';
import { DeskLine } from './desk-line.ts';
import type { Material } from './material.ts';

export interface Comparison {
  readonly question: string;
  readonly material: Material;
  readonly data: RunData;
  readonly systems: readonly SystemOffered[];
  /** Of the first so many systems. */
  readonly results: readonly Compared[];
  /** How far the next system has got. Undefined while none is at work. */
  readonly progress?: string;
  readonly refusal?: string;
}

export const comparison = signal<Comparison | undefined>(undefined);

/** A desk of its own, so that the question box is not kept waiting. */
let line: DeskLine | undefined;

function note(change: Partial<Comparison>): void {
  comparison.value = comparison.value && { ...comparison.value, ...change };
}

export function stopComparing(): void {
  line?.close();
  note({ progress: undefined });
}

/** Asks the systems that have not yet answered. */
export async function goOn(begun: Comparison): Promise<void> {
  stopComparing();
  const { files, ...scope } = begun.material;
  let { results } = begun;
  line = new DeskLine(files);
  comparison.value = { ...begun, refusal: undefined };
  try {
    for (const { system } of begun.systems.slice(results.length)) {
      note({ progress: 'Getting the file ready' });
      const request = { type: 'compare', ...scope, system, question: begun.question } as const;
      results = [...results, await line.call(request, (progress) => note({ progress }))];
      note({ results });
    }
  } catch (error) {
    note({ refusal: messageOf(error) });
  }
  stopComparing();
}
