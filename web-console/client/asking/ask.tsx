/** The page for putting a question of one's own to one system. */
import { signal } from '@preact/signals';
import { counted } from '../../../common/numbers.ts';
import type { SystemOffered } from '../../../runs/reference-desk/protocol.ts';
import { Notice } from '../notice.tsx';
import { Page } from '../page.tsx';
import { Bibliography, Refused, Remarks, Standing } from './bibliography.tsx';
import { useWayIn } from './material.ts';
import { Advice, PunchedQuestion } from './punched.tsx';
import { QuestionBox } from './question-box.tsx';
import { useDesk, useOffers } from './use-desk.ts';

/** Its sample has everyday terms, and its run is among the shortest. */
const FIRST_CHOICE = 'convair';

const question = signal('');

function SystemChoice({ systems, chosen }: { systems: readonly SystemOffered[]; chosen: SystemOffered }) {
  return (
    <fieldset class="system-choice">
      <legend class="unseen">The system to ask</legend>
      {systems.map(({ system, year, title, machine }) => (
        <label key={system}>
          <input
            class="unseen"
            type="radio"
            name="system"
            checked={system === chosen.system}
            onChange={() => location.replace(`#/ask/${system}`)}
          />
          <b>{year}</b> <span>{title}</span> <small>{machine}</small>
        </label>
      ))}
    </fieldset>
  );
}

function Asking({ system, title, run }: SystemOffered) {
  const { material, surveyed, survey, punched, saveIntake } = useDesk(question.value, { system });
  const { enter, isOpening, refusal } = useWayIn(run, question.value, material);
  return (
    <div class="file-and-question">
      <Bibliography surveyed={surveyed} saveIntake={saveIntake}>
        <div class="own-sample">
          <p>
            {title}: the sample{survey && `, with ${counted(survey.terms.length, 'term')}`}.
          </p>
          {survey?.data.map(({ standing, about }) => (
            <p key={about} class="aside">
              <Standing standing={standing} /> {about}
            </p>
          ))}
        </div>
      </Bibliography>
      <div class="question-side">
        <QuestionBox text={question} survey={survey} onSubmit={enter}>
          {isOpening ? 'Opening…' : 'Open the room'}
        </QuestionBox>
        <div role="alert">
          <Refused
            heard={{ refusal: refusal && `The room was not opened. ${refusal === punched.refusal ? '' : refusal}` }}
          />
        </div>
        <Advice heard={punched} />
        <PunchedQuestion heard={punched} />
        <Remarks kind="aside" remarks={survey?.remarks ?? []} />
      </div>
    </div>
  );
}

export function Ask({ system }: { system?: string }) {
  const { answer: offers, error } = useOffers();
  if (!offers) return <Notice>{error ?? 'Opening…'}</Notice>;
  const chosen = offers.systems.find((each) => each.system === (system || FIRST_CHOICE));
  if (!chosen) return <Notice>There is no system “{system}”.</Notice>;
  return (
    <Page title="Ask your own" kind="asking">
      <header>
        <h1>Ask your own</h1>
        <p>
          See it answered in one machine's room, or <a href="#/compare">ask all five</a>.
        </p>
      </header>
      <SystemChoice systems={offers.systems} chosen={chosen} />
      <Asking {...chosen} />
    </Page>
  );
}
