/** What the run came to: its answer, or its failure. */
import { useState } from 'preact/hooks';
import { counted, grouped } from '../../../common/numbers.ts';
import type { FilmSummary, Findings, FoundAnswer } from '../../../runs/room/protocol.ts';
import { Account } from './account.tsx';
import { useRoom } from './connection.ts';
import { filmTab, isOneColumn } from './outlook.ts';
import { PutRight } from './put-right.tsx';
import { hasFailed } from './standing.ts';
import { TakeHome } from './take-home.tsx';
import { OwnWarnings, Warnings } from './warnings.tsx';

/** With several questions, a long answer would hide those after it. */
const FIRST_HITS = { alone: 8, amongOthers: 4 };
const LONGEST_LABEL = 140;

function Answer({ answer, first }: { answer: FoundAnswer; first: number }) {
  const { room, outlook } = useRoom();
  const [isWhole, setWhole] = useState(false);
  const { question, asked, remark, count, hits } = answer;
  const label = asked ?? `Question ${question}`;
  const shown = isWhole ? hits : hits.slice(0, first);
  return (
    <div class="answer">
      <h2 title={label}>
        {label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL)}…` : label}: <b>{grouped(count)} found</b>
      </h2>
      <ul>
        {shown.map(({ id, title, printed }, index) => (
          <li key={index}>
            {printed ? (
              <button
                type="button"
                class="link"
                aria-label={`Show ${id} on the paper`}
                onClick={() => outlook.turnTo(printed)}
              >
                {id}
              </button>
            ) : (
              <code>{room.twinIndex && title === '' ? `report ${id}` : id}</code>
            )}{' '}
            <span class="title">{title}</span>
          </li>
        ))}
      </ul>
      {hits.length > shown.length && (
        <button type="button" class="link" onClick={() => setWhole(true)}>
          Show {grouped(hits.length - shown.length)} more
        </button>
      )}
      {isWhole && count > hits.length && <p>The other {grouped(count - hits.length)} are in answers.csv.</p>}
      {remark && <p class="remark">{remark}</p>}
    </div>
  );
}

function Exhibits({ exhibits }: { exhibits: NonNullable<Findings['exhibits']> }) {
  return (
    <div class="exhibits">
      {exhibits.map(({ heading, caption, lines }) => (
        <section key={heading} aria-label={heading}>
          <h2>{heading}</h2>
          <ol>
            {lines.map(({ text, marked }, index) => (
              <li key={index}>{marked ? <mark>{text}</mark> : text}</li>
            ))}
          </ol>
          <p class="remark">{caption}</p>
        </section>
      ))}
    </div>
  );
}

function FilmOffer({ file, frames, warnings }: FilmSummary) {
  const { outlook } = useRoom();
  const show = () => {
    outlook.shown.value = filmTab(file);
    document.querySelector('.desk')?.scrollIntoView({ block: 'nearest' });
  };
  return (
    <>
      <Warnings heading={`Warnings about ${file}`} warnings={warnings} />
      {frames === 0 ? (
        <p class="remark">There is no {file}: the run wrote no frame of microfilm.</p>
      ) : (
        <p class="offers">
          <button type="button" onClick={show}>
            See the film: {counted(frames, 'frame')}
          </button>
          <TakeHome from={['film', file, 'pdf']}>Download {file}</TakeHome>
        </p>
      )}
    </>
  );
}

export function Ending({ found }: { found: Findings }) {
  const { room, view } = useRoom();
  const { answers = [], losses, failure, exhibits, files = [], films = [], offLine = [] } = found;
  const isFailure = hasFailed(view, found);
  const madeUp = (room.data ?? []).flatMap(({ standing, about }) =>
    standing === 'synthetic' ? about[0].toLowerCase() + about.slice(1).replace(/\.$/, '') : [],
  );
  const stopped = view.stop.meaning ?? (view.status.kind === 'running' ? '' : view.status.reason);
  return (
    <section class={`ending${isFailure ? ' failed' : ''}`} aria-label="Answers">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it */}
      <div class="told" tabIndex={0}>
        {isFailure && (
          <>
            <h2>There is no answer</h2>
            <p>{failure ?? stopped}</p>
          </>
        )}
        {view.slip && (
          <p class="offers slip">
            {view.slip.text} <PutRight {...view.slip} />
          </p>
        )}
        <Warnings heading="What the programs dropped" warnings={losses} />
        <Warnings heading="About what was made from tape" warnings={offLine.flatMap(({ warnings }) => warnings)} />
        <OwnWarnings isShut={!isFailure && answers.every(({ count }) => count > 0)} />
        {answers.map((answer) => (
          <Answer
            key={answer.question}
            answer={answer}
            first={answers.length > 1 ? FIRST_HITS.amongOthers : FIRST_HITS.alone}
          />
        ))}
        {!isFailure && answers.length === 0 && !exhibits && <h2>{room.title}: done</h2>}
        {!room.system && room.summary?.map((line) => <p key={line}>{line}</p>)}
        {exhibits && <Exhibits exhibits={exhibits} />}
        {films.map((film) => (
          <FilmOffer key={film.file} {...film} />
        ))}
        {!isFailure && (
          <p class="remark">
            {room.story?.result} {madeUp.length > 0 && `Made up for this run: ${madeUp.join('; ')}.`}
          </p>
        )}
        <p class="offers">
          {answers.length > 0 && <TakeHome from={['answers.csv']}>Download answers.csv</TakeHome>}
          {offLine
            .filter(({ isMade }) => isMade)
            .map(({ file }) => (
              <TakeHome key={file} from={['off-line', file]}>
                Download {file}
              </TakeHome>
            ))}
          {answers.length === 0 &&
            files.map(({ file, from }) => (
              <TakeHome key={file} from={['media', from]} file={file}>
                Download {file}
              </TakeHome>
            ))}
          {room.system && <a href={`#/system/${room.system}`}>This system's other runs</a>}
        </p>
      </div>
      {isOneColumn.value && (
        <footer>
          <Account found={found} />
        </footer>
      )}
    </section>
  );
}
