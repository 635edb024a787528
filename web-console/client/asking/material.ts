/** What the person has brought. Both pages share it, and it outlasts a visit to a room. */
import { signal } from '@preact/signals';
import { useEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../../common/input-error.ts';
import type { Scope } from '../../../runs/reference-desk/protocol.ts';
import { refuseOversize } from '../../../runs/reference-desk/sizes.ts';
import { createRoom, formOf, tick } from '../api.ts';
import type { HeldFile } from './desk-line.ts';

export const files = signal<readonly HeldFile[]>([]);
export const titleWords = signal(false);

/** What a question is put to. */
export interface Material extends Omit<Scope, 'system'> {
  readonly files: readonly HeldFile[];
}

async function hold(file: File): Promise<HeldFile> {
  const content = await file.arrayBuffer().catch(() => {
    throw new Error(`${file.name}: it cannot be read. If it is a folder, choose the files in it.`);
  });
  return { name: file.name, bytes: new Uint8Array(content) };
}

/** A file takes the place of an earlier one of its name. */
export async function addFiles(chosen: readonly File[]): Promise<void> {
  const others = () => files.value.filter(({ name }) => !chosen.some((file) => file.name === name));
  refuseOversize([...others().map(({ name, bytes }) => ({ name, size: bytes.length })), ...chosen]);
  const added = await Promise.all(chosen.map(hold));
  files.value = [...others(), ...added];
}

function roomForm(run: string, question: string, material: Material, termsOnly: boolean): FormData {
  const { sample, titleWords } = material;
  const form = formOf({ run, ask: question, sample, 'title-words': tick(titleWords), 'terms-only': tick(termsOnly) });
  for (const { name, bytes } of material.files) form.append('collection', new Blob([bytes]), name);
  return form;
}

/** Makes one room at a time, and goes there unless the person has gone elsewhere meanwhile. */
export function useWayIn(run: string, question: string, material: Material, termsOnly = false) {
  const [isOpening, setOpening] = useState(false);
  const [refusal, setRefusal] = useState('');
  const isShown = useRef(true);
  useEffect(() => setRefusal(''), [run, question, material.files, material.titleWords]);
  useEffect(
    () => () => {
      isShown.current = false;
    },
    [],
  );
  async function enter() {
    if (isOpening) return;
    setOpening(true);
    try {
      const address = await createRoom(roomForm(run, question, material, termsOnly));
      if (isShown.current) location.assign(address);
    } catch (error) {
      setRefusal(messageOf(error));
      setOpening(false);
    }
  }
  return { enter, isOpening, refusal };
}
