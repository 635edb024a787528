/** The operator's log, and what can be taken home. */
import type { LogLine } from '../../../emulator/operator/describe.ts';
import { useAnswer } from '../api.ts';
import { useRoom } from './connection.ts';
import { Share } from './share.tsx';
import { TakeHome } from './take-home.tsx';

export function Log() {
  const { connection, view } = useRoom();
  const { answer = [] } = useAnswer<LogLine[]>(
    connection.path('log'),
    `${view.actions} ${view.status.kind === 'halted'}`,
  );
  return (
    <div class="log">
      <p class="offers">
        <TakeHome from={['run.zip']}>Download the run so far, as a zip</TakeHome>
        {view.shelf
          .filter(({ made }) => made)
          .map(({ name }) => (
            <TakeHome key={name} from={['media', name]}>
              Download {name}
            </TakeHome>
          ))}
      </p>
      <Share />
      <ol>
        {answer.toReversed().map(({ text, action }, index) => (
          <li key={index}>
            {text}
            {action !== undefined && (
              <button
                type="button"
                aria-label={`Rewind to before: ${text}`}
                onClick={() => connection.send({ type: 'back-to-action', index: action })}
              >
                Rewind
              </button>
            )}
          </li>
        ))}
      </ol>
    </div>
  );
}
