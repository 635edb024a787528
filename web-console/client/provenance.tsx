/** What is documented, inferred, recalled or ours, for one machine or system. */
import { useEffect } from 'preact/hooks';
import { STANDINGS } from '../../emulator/core/provenance.ts';
import type { ProvenancePage } from '../catalogue.ts';
import { useAnswer } from './api.ts';
import { Notice } from './notice.tsx';

export function Provenance({ name, fact }: { name: string; fact?: string }) {
  const { answer, error } = useAnswer<ProvenancePage>(`provenance/${name}`);
  useEffect(() => document.querySelector('.facts .chosen')?.scrollIntoView({ block: 'center' }), [answer, fact]);
  if (!answer) return <Notice>{error ?? 'Opening…'}</Notice>;
  const { title, sources, facts, figures = [] } = answer;
  return (
    <main class="provenance">
      <a href="#/">Tapeworks</a>
      <h1>{title}: what is known</h1>
      {[...new Set(facts.map(({ topic }) => topic))].map((topic) => (
        <section key={topic}>
          <h2>{topic}</h2>
          <ul class="facts">
            {facts
              .filter((each) => each.topic === topic)
              .map(({ id, standing, claim, basis }) => (
                <li key={id} class={id === fact ? 'chosen' : undefined}>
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
      <h2>Sources</h2>
      <ul>
        {sources.map((source) => (
          <li key={source}>{source}</li>
        ))}
      </ul>
    </main>
  );
}
