import { useEffect, useState } from 'preact/hooks';
import { messageOf } from '../../common/input-error.ts';
import { createRoom, formOf, tick } from './api.ts';
import { useCatalogue } from './fetched.ts';
import { formFor } from './links.ts';
import { Notice } from './notice.tsx';
import { firstRunAddress } from './systems.ts';

/** The run's link that was last followed. */
export let lastLink: string | undefined;

/** A run's link: makes a room with the sample data, and goes there unless the person has gone elsewhere meanwhile. */
export function OpenRun({ run, byHand, query }: { run: string; byHand: boolean; query: string }) {
  const [message, setMessage] = useState('Making the room ready…');
  useEffect(() => {
    const link = location.hash;
    lastLink = link;
    const make = async () => createRoom(formOf({ 'by-hand': tick(byHand) }, formFor(run, query)));
    make().then(
      (address) => location.hash === link && location.replace(address),
      (error) => setMessage(messageOf(error)),
    );
  }, [run, byHand, query]);
  return <Notice>{message}</Notice>;
}

/** For an embedded page that names no run. */
export function OpenFirstRun() {
  const { answer, error } = useCatalogue();
  useEffect(() => answer && location.replace(firstRunAddress(answer.runs[0])), [answer]);
  return <Notice>{error ?? 'Opening…'}</Notice>;
}
