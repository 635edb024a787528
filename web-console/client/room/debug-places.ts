/** Places in storage, as the debugger's panes ask for them and name them. */
import { useState } from 'preact/hooks';
import { messageOf } from '../../../common/input-error.ts';
import type { Located, Sought } from '../../../runs/room/protocol.ts';
import { request } from '../api.ts';
import { useRoom } from './connection.ts';

/** The most that the server takes for a name. */
export const LONGEST_PLACE = 120;

export const namesOf = ({ labels, equated }: Located) => [...labels, ...equated.map((name) => `=${name}`)].join(' ');

/** `locate` gives undefined for what is neither an address nor a label, and `refusal` then says so. */
export function useLocate() {
  const { connection } = useRoom();
  const [refusal, setRefusal] = useState('');
  async function locate(text: string): Promise<Sought | undefined> {
    try {
      if (text.trim() === '') throw new Error('Type an address, or a label of the program.');
      const place = await request<Sought>(`${connection.path('locate')}?at=${encodeURIComponent(text)}`);
      setRefusal('');
      return place;
    } catch (error) {
      setRefusal(messageOf(error));
      return undefined;
    }
  }
  return { locate, refusal, forget: () => setRefusal('') };
}
