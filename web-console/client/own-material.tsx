import { useState } from 'preact/hooks';
import { messageOf } from '../../common/input-error.ts';
import type { RunSummary } from '../../runs/catalogue.ts';
import { createRoom } from './api.ts';
import { shell } from './shell.ts';

/** Opens a run with a person's own files in place of its samples. */
export function OwnMaterial({ run }: { run: RunSummary }) {
  const [message, setMessage] = useState('');
  const roles = { ...run.inputs, ...(run.takesCollection && { collection: 'bibliographies to load first' }) };

  async function open(form: HTMLFormElement) {
    const sent = new FormData();
    for (const [name, value] of new FormData(form)) {
      if (typeof value !== 'string') {
        if (value.name !== '') sent.append(name, value);
      } else for (const line of value.split(/\r?\n/)) if (line.trim() !== '') sent.append(name, line);
    }
    setMessage('Making the room ready…');
    try {
      location.assign(await createRoom(sent));
    } catch (error) {
      setMessage(messageOf(error));
    }
  }

  return (
    <details class="own-material">
      <summary>With your own material</summary>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          open(event.currentTarget);
        }}
      >
        <input type="hidden" name="run" value={run.name} />
        {run.takesQuestions && (
          <label>
            <span>
              <b>questions</b> a line each: terms with and, or, not
            </span>
            <textarea name="ask" rows={2} />
          </label>
        )}
        {Object.entries(roles).map(([role, about]) => (
          <label key={role}>
            <span>
              <b>{role}</b> {about}
            </span>
            <input type="file" name={role} multiple required={run.needs.includes(role)} />
          </label>
        ))}
        {run.takesCollection && (
          <label class="tick">
            <input type="checkbox" name="title-words" /> Index the words of the titles too
          </label>
        )}
        <button type="submit">Open the room</button>
        {shell.says.files && <p class="source">{shell.says.files}</p>}
        <p class="refusal" role="status">
          {message}
        </p>
      </form>
    </details>
  );
}
