import { messageOf } from '../../common/input-error.ts';
import type { Finding } from '../../runs/workbench-job.ts';

export const refusalOf = (error: unknown): Finding => ({ sound: false, lines: messageOf(error).split('\n') });

export function FindingView({ finding }: { finding?: Finding }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
    <pre role="status" tabIndex={0} class={`finding${finding?.sound === false ? ' unsound' : ''}`} hidden={!finding}>
      {finding?.lines.join('\n')}
    </pre>
  );
}
