/** A run's story: who asked what, how long it takes, and which of its data is real. */
import { formatLength, seconds } from '../../../emulator/core/time.ts';
import { useRoom } from './connection.ts';
import { OwnWarnings } from './warnings.tsx';

const STANDINGS = { period: 'period', synthetic: 'made up', own: 'yours' };

function Asked() {
  const { questions, asked, story, twinIndex, devices } = useRoom().room;
  const how = devices.includes('typewriter') ? 'typed' : 'punched';
  if (questions && asked) {
    return (
      <>
        <h3>Your question, as it is {twinIndex ? 'looked up' : how}</h3>
        <p class="own">{questions.join('\n')}</p>
        <pre>{asked.join('\n')}</pre>
      </>
    );
  }
  if (!story?.cards) return null;
  return (
    <>
      <h3>What is {twinIndex ? 'looked up' : how}, in plain words</h3>
      <dl class="glosses">
        {story.cards.map(({ card, means }) => (
          <div key={card}>
            <dt>{card}</dt>
            <dd>{means}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}

function Length() {
  const { connection, room, view } = useRoom();
  const length = room.story?.seconds;
  return (
    <>
      <h3>How long it takes</h3>
      <p>
        {length === undefined ? 'As long as it would' : `About ${formatLength(seconds(length))}`} on the {room.model}
        {room.model !== room.family && `, a machine of the ${room.family}'s family`}. "Skip ahead" cuts any wait short,
        and the result is the same.{' '}
        {room.preparation && view.share.skipsPreparation && (
          <>
            {room.preparation} first, which is done for you.{' '}
            <button type="button" class="link" onClick={() => connection.send({ type: 'prepare-by-hand' })}>
              Start again, and do that myself
            </button>
          </>
        )}
      </p>
    </>
  );
}

export function Story() {
  const { story, about, data = [], summary = [], system } = useRoom().room;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
    <section class="story" aria-label="The story" tabIndex={0}>
      {story?.text && <p class="lead">{story.text}</p>}
      <OwnWarnings />
      <Asked />
      {summary.length > 0 && <p class="summary">{summary.join('\n')}</p>}
      <Length />
      <h3>What is real</h3>
      <ul class="data">
        {data.map(({ standing, about }) => (
          <li key={about}>
            <span class={`tag ${standing}`}>{STANDINGS[standing]}</span> {about}
          </li>
        ))}
        {about && (
          <li>
            <span class="tag">rebuilt</span>
            <span>
              The programs, written by us from the report. <a href={`#/provenance/${system}`}>What is known</a>
            </span>
          </li>
        )}
      </ul>
      {!story?.text && about && (
        <>
          <h3>The system in its own day</h3>
          <p>{about}</p>
        </>
      )}
    </section>
  );
}
