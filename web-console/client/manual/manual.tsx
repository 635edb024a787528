/** The README and docs/, with a list of contents. */
import { fetchedOnce } from '../fetched.ts';
import { useAnchor } from '../navigation.ts';
import { Page } from '../page.tsx';
import { shell } from '../shell.ts';
import { elementsOf, headingId } from './markdown.tsx';
import { addressOf, contentsOf, FRONT_PAGE, fileOf, type ManualPage, readPage } from './pages.ts';

/** As in reading.css. */
const HAS_SIDEBAR = '(min-width: 900px)';

const usePage = fetchedOnce(async (name) => {
  const response = /^[\w-]+$/.test(name)
    ? await fetch(shell.folder + fileOf(name)).catch(() => Response.error())
    : undefined;
  if (response?.ok) return readPage(name, await response.text());
  const isAbsent = !response || response.status === 404;
  throw new Error(isAbsent ? 'The manual has no such page.' : 'This page could not be fetched.');
});

function Headings({ page: { name, headings } }: { page: ManualPage }) {
  return (
    <ul>
      {headings
        .filter(({ token }) => token.depth === 2)
        .map(({ title, slug }) => (
          <li key={slug}>
            <a href={addressOf(name, slug)}>{title}</a>
          </li>
        ))}
    </ul>
  );
}

function Contents({ front, page }: { front: ManualPage; page?: ManualPage }) {
  const entries = [
    { title: 'About Tapeworks', address: addressOf(FRONT_PAGE) },
    ...contentsOf(front),
    { title: 'What is known, and what is ours', address: '#/provenance' },
  ];
  return (
    <nav aria-label="Contents">
      <details open={matchMedia(HAS_SIDEBAR).matches}>
        <summary>Contents of the manual</summary>
        <ul>
          {entries.map(({ title, address }) => {
            const isOpen = page && address === addressOf(page.name);
            return (
              <li key={address}>
                <a href={address} aria-current={isOpen ? 'page' : undefined}>
                  {title}
                </a>
                {isOpen && <Headings page={page} />}
              </li>
            );
          })}
        </ul>
      </details>
    </nav>
  );
}

export function Manual({ page: named, heading }: { page?: string; heading?: string }) {
  const name = named || FRONT_PAGE;
  const { answer: front, error: frontError } = usePage(FRONT_PAGE);
  const { answer, error } = usePage(name);
  // The contents lie above the page on a phone, and would move it if they came later.
  const page = front || frontError ? answer : undefined;
  const [top] = page?.headings ?? [];
  const chosen = page?.headings.find(({ slug }) => [slug, encodeURIComponent(slug)].includes(heading ?? '')) ?? top;
  useAnchor(chosen && headingId(chosen.slug));
  return (
    <Page kind="manual" title={top && name !== FRONT_PAGE ? `${top.title} · Manual` : 'Manual'}>
      {front && <Contents key={`contents of ${name}`} front={front} page={page} />}
      <article key={name} class="text-page">
        {page ? elementsOf(page.tokens, page) : <p role="status">{error ?? 'Opening…'}</p>}
      </article>
    </Page>
  );
}
