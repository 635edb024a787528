import { useEffect, useState } from 'preact/hooks';
import { messageOf } from '../../common/input-error.ts';
import { createRoom, formOf, tick } from './api.ts';
import { Notice } from './notice.tsx';

/** A run's link: makes a room with the sample data, and goes there. */
export function OpenRun({ run, byHand }: { run: string; byHand: boolean }) {
  const [message, setMessage] = useState('Making the room ready…');
  useEffect(() => {
    createRoom(formOf({ run, 'by-hand': tick(byHand) })).then(
      (address) => location.replace(address),
      (error) => setMessage(messageOf(error)),
    );
  }, [run, byHand]);
  return <Notice>{message}</Notice>;
}
