/** In a browser, each part of the program is fetched when it is first used, and that can fail. */
import { InputError } from './input-error.ts';

export const NOT_FETCHED =
  'A part of Tapeworks could not be fetched. You may be offline, or there may be a new release. Reload once you are online.';

/** Browsers throw only a TypeError, each in its own words. */
const FAILED_IMPORT = /dynamically imported module|importing a module script/i;

/** What to tell the person. A fault of our own is thrown on. */
export function refusalIn(error: unknown): string {
  if (error instanceof InputError) return error.message;
  if (error instanceof TypeError && FAILED_IMPORT.test(error.message)) return NOT_FETCHED;
  throw error;
}
