/** A person's unfinished text, kept in this browser if it allows that. */

export function draftOf(run: string, role: string) {
  const name = `draft ${run} ${role}`;
  return {
    read(): string | undefined {
      try {
        return localStorage.getItem(name) ?? undefined;
      } catch {
        return undefined;
      }
    },
    /** With no text, forgets it. False if the browser refused. */
    keep(text?: string): boolean {
      try {
        if (text === undefined) localStorage.removeItem(name);
        else localStorage.setItem(name, text);
        return true;
      } catch {
        return false;
      }
    },
  };
}
