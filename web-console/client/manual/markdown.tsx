/** A page of the manual as elements. Any HTML in it stays text. */
import type { MarkedToken, Token, Tokens } from 'marked';
import { type ComponentChildren, h } from 'preact';
import { shell } from '../shell.ts';
import { destinationOf, type ManualPage, plainText } from './pages.ts';

/** A column whose longest cell has more characters than this is prose, and is not squeezed. */
const LONGEST_LABEL = 40;

export const headingId = (slug: string) => `heading-${slug}`;

/** It may be wider than the page, so the keyboard must be able to scroll it. */
const SCROLLS = { class: 'scrolls', tabIndex: 0 };

function Table({ table: { header, rows }, page }: { table: Tokens.Table; page: ManualPage }) {
  const isProse = header.map((_, at) => rows.some((row) => plainText(row[at].tokens).length > LONGEST_LABEL));
  const cells = (tag: 'th' | 'td', row: Tokens.TableCell[]) =>
    row.map(({ tokens, align }, at) =>
      h(tag, { class: isProse[at] ? 'prose' : undefined, 'data-align': align }, elementsOf(tokens, page)),
    );
  return (
    <div {...SCROLLS}>
      <table>
        <thead>
          <tr>{cells('th', header)}</tr>
        </thead>
        <tbody>{rows.map((row) => h('tr', null, cells('td', row)))}</tbody>
      </table>
    </div>
  );
}

function elementOf(token: MarkedToken, page: ManualPage): ComponentChildren {
  const inner = 'tokens' in token && token.tokens ? elementsOf(token.tokens, page) : undefined;
  switch (token.type) {
    case 'heading': {
      const slug = page.headings.find((heading) => heading.token === token)?.slug;
      return h(`h${token.depth}`, { id: slug && headingId(slug), tabIndex: -1 }, inner);
    }
    case 'paragraph':
      return <p>{inner}</p>;
    case 'list': {
      const items = elementsOf(token.items, page);
      return token.ordered ? <ol start={Number(token.start)}>{items}</ol> : <ul>{items}</ul>;
    }
    case 'list_item':
      return <li>{inner}</li>;
    case 'table':
      return <Table table={token} page={page} />;
    case 'code':
      return <pre {...SCROLLS}>{token.text}</pre>;
    case 'codespan':
      return <code>{token.text.split(/(--[\w-]+)/).map((part, at) => (at % 2 ? h('span', null, part) : part))}</code>;
    case 'link': {
      const href = destinationOf(token.href, page.name, shell.folder);
      return href ? <a href={href}>{inner}</a> : inner;
    }
    case 'image':
      return <img src={destinationOf(token.href, page.name, shell.folder)} alt={token.text} />;
    case 'blockquote':
    case 'strong':
    case 'em':
    case 'del':
    case 'br':
    case 'hr':
      return h(token.type, null, inner);
    default:
      return inner ?? ('text' in token ? token.text : null);
  }
}

export function elementsOf(tokens: readonly Token[], page: ManualPage): ComponentChildren[] {
  return tokens.map((token) => elementOf(token as MarkedToken, page));
}
