/** The manual's Markdown: its pages, their headings, and where their links lead in the console. */
import { Lexer, type MarkedToken, type Token, type Tokens } from 'marked';

export const FRONT_PAGE = 'README';
/** The build copies the README and docs/ here, within the shell's folder. */
const FOLDER = 'manual/';

export interface Heading {
  readonly token: Tokens.Heading;
  readonly title: string;
  /** As GitHub would make it, so that one link serves in both places. */
  readonly slug: string;
}

export interface ManualPage {
  readonly name: string;
  readonly tokens: readonly Token[];
  readonly headings: readonly Heading[];
}

const pathOf = (page: string) => (page === FRONT_PAGE ? `${page}.md` : `docs/${page}.md`);

export const fileOf = (page: string) => FOLDER + pathOf(page);

export const addressOf = (page: string, slug?: string) =>
  slug ? `#/manual/${page}/${slug}` : page === FRONT_PAGE ? '#/manual' : `#/manual/${page}`;

export function plainText(tokens: readonly Token[]): string {
  return tokens
    .map((token) => ('tokens' in token && token.tokens ? plainText(token.tokens) : 'text' in token ? token.text : ''))
    .join('');
}

export function readPage(name: string, markdown: string): ManualPage {
  const tokens = Lexer.lex(markdown) as MarkedToken[];
  const seen = new Map<string, number>();
  const headings = tokens
    .filter((token) => token.type === 'heading')
    .map((token) => {
      const title = plainText(token.tokens);
      const stem = title
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, '')
        .replaceAll(' ', '-');
      const earlier = seen.get(stem) ?? 0;
      seen.set(stem, earlier + 1);
      return { token, title, slug: earlier === 0 ? stem : `${stem}-${earlier}` };
    });
  return { name, tokens, headings };
}

/** Undefined for what the console does not have, such as a source file. */
export function destinationOf(href: string, from: string, shellsFolder = ''): string | undefined {
  if (/^https?:\/\//.test(href)) return href;
  if (/^([a-z][\w+.-]*:|\/)/i.test(href)) return undefined;
  const { pathname, hash } = new URL(href, `file:///${pathOf(from)}`);
  const path = pathname.slice(1);
  const provenance = /^docs\/provenance(?:\/|(\/[\w-]+)\.md)?$/.exec(path);
  if (provenance) return `#/provenance${provenance[1] ?? ''}`;
  const page = /([\w-]+)\.md$/.exec(path)?.[1];
  if (page) return path === pathOf(page) ? addressOf(page, hash.slice(1)) : undefined;
  return path.startsWith('docs/') ? shellsFolder + FOLDER + path : undefined;
}

/** The pages that the front page's tables link to in their first column. */
export function contentsOf({ name, tokens }: ManualPage): { title: string; address: string }[] {
  return (tokens as MarkedToken[])
    .flatMap((token) => (token.type === 'table' ? token.rows : []))
    .flatMap(([first]) => first.tokens as MarkedToken[])
    .flatMap((token) => {
      if (token.type !== 'link') return [];
      const address = destinationOf(token.href, name);
      return address?.startsWith('#/') ? [{ title: plainText(token.tokens), address }] : [];
    });
}
