/** Numbers as people write them. */

export const MEGABYTE = 1024 * 1024;

/** 100,000 */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** 1 card; 2,000 cards */
export const counted = (count: number, noun: string) => `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;

/** 64 MB */
export const megabytes = (bytes: number) => `${grouped(Math.ceil(bytes / MEGABYTE))} MB`;

/** a, b and c; or a, b, c and 7 more */
export function someOf(items: readonly string[], most = 5): string {
  const named = items.length > most ? [...items.slice(0, most), `${grouped(items.length - most)} more`] : items;
  return [named.slice(0, -1).join(', '), ...named.slice(-1)].filter(Boolean).join(' and ');
}
