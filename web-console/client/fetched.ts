/** What cannot change while the page is open is fetched once. */
import { type Signal, signal } from '@preact/signals';
import { useMemo } from 'preact/hooks';
import { messageOf } from '../../common/input-error.ts';
import type { Catalogue } from '../api/catalogue.ts';
import { accepted } from './api.ts';
import { shell } from './shell.ts';

interface Fetched<Answer> {
  readonly answer?: Answer;
  readonly error?: string;
}

/** Makes a hook. What failed is asked for again at the next visit. */
export function fetchedOnce<Answer>(load: (name: string) => Promise<Answer>): (name: string) => Fetched<Answer> {
  const known = new Map<string, Signal<Fetched<Answer>>>();
  function ask(name: string) {
    const result = signal<Fetched<Answer>>({});
    known.set(name, result);
    load(name).then(
      (answer) => {
        result.value = { answer };
      },
      (error) => {
        known.delete(name);
        result.value = { error: messageOf(error) };
      },
    );
    return result;
  }
  return function useFetched(name) {
    return useMemo(() => known.get(name) ?? ask(name), [name]).value;
  };
}

const useRequested = fetchedOnce<unknown>(async (path) => (await accepted(shell.constant(path))).json());

/** The API's answer at a path. */
export const useConstant = <Answer>(path: string) => useRequested(path) as Fetched<Answer>;

export const useCatalogue = () => useConstant<Catalogue>('catalogue');
