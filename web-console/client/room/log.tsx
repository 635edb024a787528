/** The operator's log, and what can be taken home. */
import type { LogLine } from '../../../emulator/operator/describe.ts';
import { useAnswer } from '../api.ts';
import { useRoom } from './connection.ts';

export function Log() {
  const { connection, view } = useRoom();
  const { answer = [] } = useAnswer<LogLine[]>(
    connection.path('log'),
    `${view.actions} ${view.status.kind === 'halted'}`,
  );
  return (
    <div class="log">
      <p class="offers">
        <a class="button" href={`api/${connection.path('run.zip')}`} download>
          Download the run so far, for replay
        </a>
        {view.shelf
          .filter(({ made }) => made)
          .map(({ name }) => (
            <a key={name} class="button" href={`api/${connection.path('media', name)}`} download>
              Download {name}
            </a>
          ))}
      </p>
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
