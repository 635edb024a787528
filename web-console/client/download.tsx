/** A file to take home, from a path of the API. */
import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import { messageOf } from '../../common/input-error.ts';
import { fileIn, respond } from './api.ts';
import { saveFile } from './save-file.ts';
import { shell } from './shell.ts';

interface DownloadProps {
  readonly path: string;
  /** In place of the name that it comes with. */
  readonly file?: string;
  readonly look?: 'button' | 'link';
  readonly label?: string;
  readonly children: ComponentChildren;
  onRefusal(message: string): void;
}

export function Download({ path, file, look = 'button', label, children, onRefusal }: DownloadProps) {
  const [isBusy, setBusy] = useState(false);
  async function save() {
    if (isBusy) return;
    setBusy(true);
    try {
      saveFile((await fileIn(await respond(path), file)) as File);
    } catch (error) {
      onRefusal(messageOf(error));
    }
    setBusy(false);
  }
  return shell.addressOf ? (
    <a class={look} href={shell.addressOf(path)} download={file ?? true} aria-label={label}>
      {children}
    </a>
  ) : (
    <button type="button" class={look} aria-label={label} aria-busy={isBusy} onClick={save}>
      {children}
    </button>
  );
}
