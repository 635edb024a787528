/** The frame of every page but a room. */
import type { ComponentChildren, FunctionComponent } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { address, useTitle } from './navigation.ts';
import { Notice } from './notice.tsx';

const LINKS = { ask: 'Ask your own', compare: 'Compare', boot: 'Boot', workbench: 'Workbench', manual: 'Manual' };

export function Page({ title, kind, children }: { title?: string; kind: string; children: ComponentChildren }) {
  useTitle(title);
  const here = address.value.split('/')[1];
  return (
    <>
      <nav class="masthead" aria-label="Pages">
        <a class="home" href="#/">
          Tapeworks
        </a>
        {Object.entries(LINKS).map(([name, text]) => (
          <a key={name} href={`#/${name}`} aria-current={name === here ? 'page' : undefined}>
            {text}
          </a>
        ))}
      </nav>
      <main class={`page ${kind}`}>{children}</main>
    </>
  );
}

/** Stands for a part of a page that has not come yet. */
export const Pending = ({ children }: { children: ComponentChildren }) => <p role="status">{children}</p>;

/** A page, or a part of one, whose code is fetched when it is first shown. */
export function whenShown<Props extends object>(load: () => Promise<FunctionComponent<Props>>, Meanwhile = Notice) {
  let Loaded: FunctionComponent<Props> | undefined;
  return function Awaited(props: Props) {
    const [message, setMessage] = useState('Opening…');
    useEffect(() => {
      load().then(
        (page) => {
          Loaded = page;
          setMessage('');
        },
        () => setMessage('This page could not be fetched. Reload to try again.'),
      );
    }, []);
    return Loaded ? <Loaded {...props} /> : <Meanwhile>{message}</Meanwhile>;
  };
}
