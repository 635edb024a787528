import { useState } from 'preact/hooks';
import { messageOf } from '../../common/input-error.ts';
import { shell } from './shell.ts';

/** Only the site can work offline. */
export function KeepOffline() {
  const [message, setMessage] = useState('');
  const { keepAll } = shell;
  if (!keepAll) return null;
  const keep = () => {
    setMessage('Fetching…');
    keepAll().then(
      () => setMessage('All of it is kept, and each new release will be.'),
      (error) => setMessage(messageOf(error)),
    );
  };
  return (
    <section aria-labelledby="offline">
      <h2 id="offline">Working offline</h2>
      <p>Whatever you have used of Tapeworks works offline. For a kiosk or a journey, the rest can be fetched now.</p>
      <p class="offers">
        <button type="button" onClick={keep}>
          Keep all of Tapeworks in this browser
        </button>
        <span role="status">{message}</span>
      </p>
    </section>
  );
}
