/** A fault in what a person supplied. The message is for them: it names the file and the card, line, column or byte. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
