/** Requests to the server. */
import { useEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../common/input-error.ts';

/** Throws the server's own sentence if it refuses. */
export async function respond(path: string, form?: FormData): Promise<Response> {
  const response = await fetch(`api/${path}`, form && { method: 'POST', body: form });
  if (!response.ok) throw new Error((await response.json()).message);
  return response;
}

export const request = async <Answer>(path: string, form?: FormData): Promise<Answer> =>
  (await respond(path, form)).json();

export const socketTo = (path: string) => new WebSocket(new URL(`api/${path}`, location.href.replace(/^http/, 'ws')));

/** A field that is undefined is left out. */
export function formOf(fields: Readonly<Record<string, string | File | undefined>>, form = new FormData()): FormData {
  for (const [name, value] of Object.entries(fields)) if (value !== undefined) form.set(name, value);
  return form;
}

/** A tick, as a form sends it. */
export const tick = (isOn?: boolean) => (isOn ? 'on' : undefined);

/** Gives the room's address. */
export async function createRoom(form: FormData): Promise<string> {
  form.set('skip-preparation', 'on');
  return `#/room/${(await request<{ id: string }>('rooms', form)).id}`;
}

/** Asks again whenever the path or the stamp changes, with one request in flight at a time. With no path, it forgets. */
export function useAnswer<Answer>(path: string | undefined, stamp: unknown = ''): { answer?: Answer; error?: string } {
  const [result, setResult] = useState<{ answer?: Answer; error?: string }>({});
  const asking = useRef({ busy: false, wanted: undefined as string | undefined }).current;
  useEffect(() => {
    asking.wanted = path;
    if (path === undefined) return setResult({});
    const ask = async () => {
      asking.busy = true;
      for (let next = asking.wanted; next !== undefined; next = asking.wanted) {
        asking.wanted = undefined;
        try {
          setResult({ answer: await request<Answer>(next) });
        } catch (error) {
          setResult(({ answer }) => ({ answer, error: messageOf(error) }));
        }
      }
      asking.busy = false;
    };
    if (!asking.busy) ask();
  }, [path, stamp, asking]);
  return result;
}
