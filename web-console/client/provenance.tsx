/** What is documented, inferred, recalled or ours, for one machine or system. */
import { AD_NUMBER_MEANING, STANDINGS, statedAdNumber } from '../../emulator/core/provenance.ts';
import type { ProvenancePage } from '../api/catalogue.ts';
import { Emendations } from './emendations.tsx';
import { useCatalogue, useConstant } from './fetched.ts';
import { useAnchor } from './navigation.ts';
import { Notice } from './notice.tsx';
import { Page } from './page.tsx';

function Labels({ used }: { used: (standing: string) => boolean }) {
  return (
    <p class="labels">
      <span>Each statement has a label.</span>
      {Object.entries(STANDINGS)
        .filter(([standing]) => used(standing))
        .map(([standing, meaning]) => (
          <span key={standing}>
            {' '}
            <span class={`standing ${standing}`}>{standing}</span>: {meaning}.
          </span>
        ))}
    </p>
  );
}

export function Provenance({ name, fact }: { name: string; fact?: string }) {
  const { answer, error } = useConstant<ProvenancePage>(`provenance/${name}`);
  useAnchor(answer && fact && `fact-${fact}`, 'center');
  if (!answer) return <Notice>{error ?? 'Opening…'}</Notice>;
  const { title, sources, adNumber, facts, figures = [], emendations } = answer;
  return (
    <Page kind="text-page provenance" title={`${title}: what is known`}>
      <h1>{title}: what is known</h1>
      {adNumber && (
        <p>
          After {sources[0].replace(/^The /, 'the ')}. <b>{statedAdNumber(adNumber)}</b> {adNumber.basis}{' '}
          <span class="source">{AD_NUMBER_MEANING}</span>
        </p>
      )}
      <Labels used={(label) => facts.some(({ standing }) => standing === label)} />
      {[...new Set(facts.map(({ topic }) => topic))].map((topic) => (
        <section key={topic}>
          <h2>{topic}</h2>
          <ul class="facts">
            {facts
              .filter((each) => each.topic === topic)
              .map(({ id, standing, claim, basis }) => (
                <li key={id} id={`fact-${id}`} tabIndex={-1} class={id === fact ? 'chosen' : undefined}>
                  <span class={`standing ${standing}`} title={STANDINGS[standing]}>
                    {standing}
                  </span>
                  <p>
                    {claim} <span class="source">{basis}.</span>
                  </p>
                </li>
              ))}
          </ul>
        </section>
      ))}
      {figures.length > 0 && <h2>The report's figures, and ours</h2>}
      {figures.map(({ measure, reported, ours, note }) => (
        <p key={measure}>
          <b>{measure}.</b> Reported: {reported}. Ours: {ours}. <span class="source">{note}.</span>
        </p>
      ))}
      {emendations && <Emendations system={name} path={emendations} />}
      <h2>Sources</h2>
      <ul>
        {sources.map((source) => (
          <li key={source}>{source}</li>
        ))}
      </ul>
      <p>
        <a href="#/provenance">What is known of the other systems and machines</a>
      </p>
    </Page>
  );
}

export function ProvenanceIndex() {
  const { answer, error } = useCatalogue();
  if (!answer) return <Notice>{error ?? 'Opening…'}</Notice>;
  return (
    <Page kind="text-page" title="What is known">
      <h1>What is known, and what is ours</h1>
      <Labels used={() => true} />
      {Object.entries({ Systems: answer.systems, Machines: answer.machines }).map(([heading, subjects]) => (
        <section key={heading}>
          <h2>{heading}</h2>
          <ul>
            {subjects
              .toSorted((a, b) => a.year - b.year)
              .map(({ name, title, year }) => (
                <li key={name}>
                  <a href={`#/provenance/${name}`}>{title}</a>, {year}
                </li>
              ))}
          </ul>
        </section>
      ))}
    </Page>
  );
}
