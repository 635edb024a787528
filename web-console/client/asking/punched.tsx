/** A question as its system is given it, and what a run would say of it. */
import type { Punched } from '../../../runs/reference-desk/protocol.ts';
import { ROWS, rowsPunched } from '../card-rows.ts';
import { Refused, Remarks } from './bibliography.tsx';
import type { Heard } from './use-desk.ts';

const FORMS: Readonly<Record<Punched['form'], { heading: string; about: string }>> = {
  cards: { heading: 'As it would be punched', about: 'Each strip is a card, with its text printed above its holes.' },
  typing: { heading: 'As it would be typed', about: 'This system takes its commands at a typewriter.' },
  'look-up': {
    heading: 'As it would be looked up',
    about: 'Nothing is punched: a reader takes this to the printed index.',
  },
};

function Card({ text, columns }: { text: string; columns: readonly number[] }) {
  const holes = columns.flatMap((punches, column) =>
    rowsPunched(punches).map((row) => `M${column + 0.25} ${row}h.5v.9h-.5z`),
  );
  if (holes.length === 0) return <li class="blank">(a blank card)</li>;
  return (
    <li>
      <span>{text}</span>
      <svg viewBox={`0 0 ${columns.length} ${ROWS.length}`} preserveAspectRatio="none" aria-hidden="true">
        <path d={holes.join('')} />
      </svg>
    </li>
  );
}

/** What the question lacks, where it has only not been typed to its end. */
const stillNeeded = ({ refusal = '' }: Heard<Punched>) =>
  /^The question .* needs (.*) at its end\.$/s.exec(refusal)?.[1];

export function Advice({ heard }: { heard: Heard<Punched> }) {
  const needed = stillNeeded(heard);
  return (
    <div class="advice" role="status">
      {needed ? <p class="aside">The question still needs {needed}.</p> : <Refused heard={heard} />}
      <Remarks kind="warned" remarks={heard.answer?.warnings ?? []} />
    </div>
  );
}

export function PunchedQuestion({ heard }: { heard: Heard<Punched> }) {
  const punched = stillNeeded(heard) ? heard.earlier : heard.answer;
  if (!punched) return null;
  const { form, lines, holes, key, hints } = punched;
  const { heading, about } = FORMS[form];
  return (
    <div class="punched">
      <h2>{heard.answer ? heading : `${heading}, so far`}</h2>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it */}
      <ol class={`as-${form}`} aria-label={heading} tabIndex={0}>
        {lines.map((text, index) =>
          form === 'cards' ? <Card key={index} text={text} columns={holes[index]} /> : <li key={index}>{text}</li>,
        )}
      </ol>
      <Remarks kind="aside" remarks={[`${about} ${key}`, ...hints]} />
    </div>
  );
}
