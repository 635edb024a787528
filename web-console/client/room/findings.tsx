/** What the run came to: its answers, and whatever its programs dropped. */
import { grouped } from '../../../common/numbers.ts';
import type { Findings as Found } from '../../../runs/room/protocol.ts';
import { useAnswer } from '../api.ts';
import { useRoom } from './connection.ts';
import { Warnings } from './warnings.tsx';

export function Findings() {
  const { connection, room, view } = useRoom();
  const stamp = `${view.actions} ${view.cue.kind} ${view.status.kind === 'running' ? '' : view.instructions}`;
  const { answer: found } = useAnswer<Found>(connection.path('findings'), stamp);
  if (!found) return null;
  return (
    <>
      <Warnings heading="What the programs dropped" warnings={found.losses} />
      {found.answers && (
        <section class="answers" aria-label="Answers">
          <div>
            {found.answers.map(({ question, count, hits }) => (
              <details key={question} open>
                <summary>
                  {room.questions?.[question - 1] ?? `Question ${question}`}: <b>{grouped(count)} found</b>
                </summary>
                <ul>
                  {hits.map(({ id, title }, index) => (
                    <li key={index}>
                      <code>{id}</code> {title}
                    </li>
                  ))}
                  {count > hits.length && <li>and {grouped(count - hits.length)} more</li>}
                </ul>
              </details>
            ))}
          </div>
          <a class="button" href={`api/${connection.path('answers.csv')}`} download>
            Download answers.csv
          </a>
        </section>
      )}
    </>
  );
}
