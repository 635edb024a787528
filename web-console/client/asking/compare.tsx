/** The page for putting one question to all five systems. */
import { signal } from '@preact/signals';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { someOf } from '../../../common/numbers.ts';
import type { RunData } from '../../../emulator/operator/run-book.ts';
import type { Offers } from '../../../runs/reference-desk/protocol.ts';
import { Notice } from '../notice.tsx';
import { Page } from '../page.tsx';
import { saveText } from '../save-file.ts';
import { Bibliography, Remarks, Standing } from './bibliography.tsx';
import { ComparedSystems } from './compared.tsx';
import { comparison, goOn, stopComparing } from './comparing.ts';
import { LineLost } from './desk-line.ts';
import { Advice } from './punched.tsx';
import { QuestionBox } from './question-box.tsx';
import { useDesk, useOffers } from './use-desk.ts';

const question = signal('');
const sampleName = signal('');

function Comparing({ systems, samples }: Offers) {
  const sample = samples.find(({ name }) => name === sampleName.value) ?? samples[0];
  const { line, material, surveyed, survey, punched, saveIntake } = useDesk(question.value, { sample: sample.name });
  const heading = useRef<HTMLHeadingElement>(null);
  const isJustBegun = useRef(false);
  useEffect(() => stopComparing, []);
  useLayoutEffect(() => {
    if (!isJustBegun.current) return;
    isJustBegun.current = false;
    heading.current?.focus({ preventScroll: true });
    heading.current?.scrollIntoView();
  });

  /** The page already says what is wrong with a file or a question that no system could get past. */
  async function begin() {
    const { files, ...scope } = material;
    const asked = question.value;
    const isWorthTrying = await line
      .call({ type: 'punch', ...scope, question: asked })
      .catch((error) => error instanceof LineLost);
    if (!isWorthTrying) return;
    const data: RunData =
      files.length > 0
        ? { standing: 'own', about: someOf(files.map(({ name }) => name)) }
        : { standing: sample.standing, about: sample.title };
    isJustBegun.current = true;
    goOn({ question: asked, material, data, systems, results: [] });
  }

  const saveSample = async () => saveText(sample.file, await line.call({ type: 'sample', sample: sample.name }));

  return (
    <>
      <div class="file-and-question">
        <Bibliography surveyed={surveyed} isSampleRead saveIntake={saveIntake}>
          <fieldset class="sample-choice" aria-label="A sample">
            {samples.map(({ name, title, standing }) => (
              <label key={name}>
                <input
                  type="radio"
                  name="sample"
                  checked={name === sample.name}
                  onChange={() => {
                    sampleName.value = name;
                  }}
                />
                <span>{title}</span> <Standing standing={standing} />
              </label>
            ))}
          </fieldset>
          <p class="aside">
            {sample.about}{' '}
            <button type="button" class="link" onClick={saveSample}>
              Download the sample
            </button>
          </p>
        </Bibliography>
        <div class="question-side">
          <QuestionBox text={question} survey={survey} onSubmit={begin}>
            Ask all five
          </QuestionBox>
          <Advice heard={punched} />
          <Remarks kind="aside" remarks={punched.answer?.hints ?? []} />
        </div>
      </div>
      {comparison.value && <ComparedSystems shown={comparison.value} heading={heading} />}
    </>
  );
}

export function Compare() {
  const { answer: offers, error } = useOffers();
  if (!offers) return <Notice>{error ?? 'Opening…'}</Notice>;
  return (
    <Page title="Compare" kind="asking">
      <header>
        <h1>Compare the five systems</h1>
        <p>
          Give them all one bibliography and one question. See what each finds, how long it takes, and what it costs.
        </p>
      </header>
      <Comparing {...offers} />
    </Page>
  );
}
