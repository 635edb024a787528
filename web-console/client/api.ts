/** Requests to the shell. */
import { useEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../common/input-error.ts';
import { shell } from './shell.ts';

/** Throws the shell's own sentence if it refuses. */
export async function accepted(answering: Promise<Response>): Promise<Response> {
  const response = await answering;
  if (!response.ok) throw new Error((await response.json()).message);
  return response;
}

export const respond = (path: string, form?: FormData) =>
  accepted(shell.request(path, form && { method: 'POST', form }));

export const request = async <Answer>(path: string, form?: FormData): Promise<Answer> =>
  (await respond(path, form)).json();

/** The file that a response is, if it is one, under its own name or another. */
export async function fileIn(response: Response, renamed?: string): Promise<File | undefined> {
  const name = /filename="(.+)"/.exec(response.headers.get('content-disposition') ?? '')?.[1];
  return name ? new File([await response.blob()], renamed ?? name, { type: 'application/octet-stream' }) : undefined;
}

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
