/** What a run cost, and the line to cite it by. */
import { useRef, useState } from 'preact/hooks';
import { formatLength } from '../../../emulator/core/time.ts';
import type { Findings } from '../../../runs/room/protocol.ts';
import { useAnswer } from '../api.ts';
import { useRoom } from './connection.ts';
import { hasFailed } from './standing.ts';

function Citation() {
  const { connection, view } = useRoom();
  const stamp = `${view.actions} ${view.wait === undefined}`;
  const citation = useAnswer<{ citation: string }>(connection.path('citation'), stamp).answer?.citation;
  const [copied, setCopied] = useState<string>();
  const line = useRef<HTMLElement>(null);
  if (!citation) return null;
  // Away from https and loopback a page has no clipboard, and the line is left selected.
  const copy = () => {
    const select = () => line.current && getSelection()?.selectAllChildren(line.current);
    if (navigator.clipboard) navigator.clipboard.writeText(citation).then(() => setCopied(citation), select);
    else select();
  };
  return (
    <p class="citation">
      <cite ref={line} title={citation}>
        {citation}
      </cite>
      <button type="button" aria-label="Copy the citation" onClick={copy}>
        {copied === citation ? 'Copied' : 'Copy'}
      </button>
    </p>
  );
}

export function Account({ found, verdict }: { found: Findings; verdict?: string }) {
  const { room, view } = useRoom();
  const { dollars } = found;
  return (
    <>
      <p>
        {verdict} It took <b>{formatLength(view.clock)}</b> of machine time
        {dollars === undefined ? `${room.system ? ', which the report does not price' : ''}.` : ', or '}
        {dollars !== undefined && (
          <>
            <b>${dollars.toFixed(2)}</b> at the report's rates.
          </>
        )}
      </p>
      {!hasFailed(view, found) && <Citation />}
    </>
  );
}
