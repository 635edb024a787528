/** Choosing and dropping files. */
import type { ComponentChildren } from 'preact';
import { useRef } from 'preact/hooks';

/** What was dropped on a machine before its room was open, by the room's address. */
export const carried = new Map<string, readonly File[]>();

export const holdsFiles = ({ dataTransfer }: DragEvent) => dataTransfer?.types.includes('Files') ?? false;

interface ChooseFileProps {
  readonly label: string;
  readonly isPrimary?: boolean;
  readonly children: ComponentChildren;
  take(files: readonly File[]): void;
}

export function ChooseFile({ label, isPrimary, children, take }: ChooseFileProps) {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" class={isPrimary ? 'primary' : undefined} onClick={() => picker.current?.click()}>
        {children}
      </button>
      <input
        ref={picker}
        type="file"
        hidden
        aria-label={label}
        onChange={({ currentTarget }) => {
          if (currentTarget.files?.length) take([...currentTarget.files]);
          currentTarget.value = '';
        }}
      />
    </>
  );
}
