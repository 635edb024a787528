/** What the workbench is asked, and what it answers. */
import type { Download } from './download.ts';

export const WORKBENCH_TOOLS = [
  'inspect',
  'convert',
  'off-line',
  'diff',
  'replay',
  'start',
  'check',
  'sample',
  'film',
] as const;

export interface WorkbenchJob {
  readonly tool: (typeof WORKBENCH_TOOLS)[number];
  readonly fields: Readonly<Record<string, string>>;
  readonly files: readonly { readonly name: string; readonly bytes: Uint8Array }[];
}

/** What a tool says. */
export interface Finding {
  readonly sound: boolean;
  readonly lines: readonly string[];
}

/** A file that a tool made, and what it had to say on the way. */
export interface Product extends Download {
  readonly warnings: readonly string[];
}

export type WorkbenchReply = Finding | Product | { readonly refusal: string };
