/** The halts of every program that is built on the 3150's library. */
import type { HaltMeaning } from '../../../../emulator/operator/run-book.ts';
import { quoted } from '../../../reading-back.ts';
import type { FinishedRun } from '../../../system.ts';

const GO = { type: 'press', key: 'go' } as const;

export const LIBRARY_HALTS: readonly HaltMeaning[] = [
  { when: { label: 'ENDED' }, meaning: 'The program has ended.' },
  { when: { label: 'FAILED' }, meaning: 'The program has given up. The last lines of the printout say why.' },
  {
    when: { label: 'TMOVE.REFUSED' },
    meaning: 'The tape unit numbered in B3 has no reel, or no write ring.',
    replies: [{ say: 'Try again', do: [GO] }],
  },
  {
    when: { label: 'CARDIN.MISREAD' },
    meaning: 'A card was misread.',
    replies: [{ say: 'Put it back and go on', do: [{ type: 'press', key: 'reread', device: 'reader' }, GO] }],
  },
  { when: { p: '77512' }, meaning: 'A program card has a wrong check sum. Load the deck again.' },
];

/** The reason that a program printed as it gave up, if it has. Only THE RUN IS ABANDONED follows it. */
export function lastWords({ stop, lines }: FinishedRun): string[] {
  const reason =
    stop?.when.label === 'FAILED'
      ? lines('printer')
          .filter(({ text }) => text !== '' && !/PAGE \d+$/.test(text))
          .at(-2)
      : undefined;
  return reason ? [`The program gave up, saying: ${quoted(reason.text)}.`] : [];
}
