import type { ComponentChildren } from 'preact';
import { isEmbedded } from './embedding.ts';
import { useTitle } from './navigation.ts';

/** A page that has only one thing to say. */
export function Notice({ children }: { children: ComponentChildren }) {
  useTitle();
  return (
    <main class="notice">
      <h1>Tapeworks</h1>
      <p role="status">{children}</p>
      <a href="#/">{isEmbedded ? 'Open Tapeworks in a new tab' : 'Back to the entrance'}</a>
    </main>
  );
}
