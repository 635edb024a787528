/** With `?embed`, the page is one room, for a frame in someone else's page. */
import { tidied } from './links.ts';

export const isEmbedded = tidied(location.href).searchParams.has('embed');

/** The address of a page of the whole console. */
export const unembedded = (hash: string) => location.origin + location.pathname + hash;

/** A link to any other page opens the whole console, in a tab of its own. */
export function leadLinksOut(): void {
  const leadOut = ({ target }: Event) => {
    const link = target instanceof Element ? target.closest<HTMLAnchorElement>('a[href^="#/"]') : null;
    if (link && !link.hash.startsWith('#/run/')) Object.assign(link, { href: unembedded(link.hash), target: '_blank' });
  };
  for (const type of ['click', 'auxclick', 'contextmenu']) addEventListener(type, leadOut, { capture: true });
}
