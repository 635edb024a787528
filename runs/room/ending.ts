/** What a room's run came to, as the page shows it. */
import { groupBy } from '../../common/group-by.ts';
import { once } from '../../common/once.ts';
import type { Device } from '../../emulator/core/device.ts';
import type { Nanoseconds } from '../../emulator/core/time.ts';
import type { Session } from '../../emulator/operator/session.ts';
import { readIndex } from '../../tapes/formats/coordinate-index.ts';
import { isBlank } from '../../tapes/media.ts';
import { type Answered, conclusionOf, dollarsOf, finishedRun } from '../findings.ts';
import type { Job } from '../job.ts';
import { rowsOf } from './paper-rows.ts';
import type { Findings, FoundAnswer, PlaceOnPaper } from './protocol.ts';
import type { Room } from './room.ts';

const MOST_HITS = { each: 100, inAll: 1200 };

const squeezed = (text: string) => text.trim().replace(/\s+/g, ' ').toUpperCase();

/**
 * Finds lines that are, or begin with, a text, among those printed `since` the search began. Each look goes on from
 * the last, since two answers may share a hit. Failing such a line, it finds it among a line's next few words, as in a table.
 */
function paperReader({ machine }: Session, since: Nanoseconds): (text: string) => PlaceOnPaper | undefined {
  const linesBy = (keysOf: (words: string[]) => string[]) => {
    const lines = [...machine.devices.values()].flatMap((device) =>
      rowsOf(device).flatMap(({ row, text, at }) =>
        at < since
          ? []
          : [...new Set(keysOf(squeezed(text).split(' ')))].map((key) => ({ key, device: device.id, row })),
      ),
    );
    return groupBy(lines, ({ key }) => key);
  };
  const byKey = linesBy((words) => [words.join(' '), words[0], words.length === 2 ? words[1] : words[0]]);
  const byLaterWord = once(() => linesBy((words) => words.slice(1, 4)));
  let last: PlaceOnPaper | undefined;
  return (text) => {
    const places = byKey.get(squeezed(text)) ?? byLaterWord().get(squeezed(text)) ?? [];
    const found = places.find(({ device, row }) => device === last?.device && row > last.row) ?? places.at(0);
    last = found ? { device: found.device, row: found.row } : last;
    return found && last;
  };
}

function placeHolding({ machine }: Session, wanted: string): PlaceOnPaper | undefined {
  for (const device of machine.devices.values()) {
    const line = rowsOf(device).find(({ text }) => text.includes(wanted));
    if (line) return { device: device.id, row: line.row };
  }
  return undefined;
}

/** Its first lines are enough to tell. */
function holdsIndex(device: Device): boolean {
  const firstLines = rowsOf(device, 0, 3).map(({ text }) => text);
  return readIndex(firstLines.join('\n')).size > 0;
}

/** A question is known by its place in the deck only while the deck is the book's. */
function wording(job: Job, isAsBooked: boolean, { question, asked }: Answered): Pick<FoundAnswer, 'asked' | 'remark'> {
  const own = job.questions?.map((means, index) => ({ means, card: job.asked?.[index] ?? '', remark: undefined }));
  const told = own ?? job.story?.cards ?? [];
  const byPlace = isAsBooked ? told.at(question - 1) : undefined;
  const found = asked === undefined ? byPlace : told.find(({ card }) => squeezed(card) === squeezed(asked));
  // A remark is about the sample's answer.
  return { asked: found?.means ?? asked, remark: job.story?.text && isAsBooked ? found?.remark : undefined };
}

export function findingsOf({ job, session, guide, attendant }: Room): Findings {
  const run = finishedRun(job, session);
  const isDone = attendant.cue(false).kind === 'done';
  const { answers, failure, losses } = conclusionOf(job, run, isDone);
  if (!isDone) return { losses, failure: attendant.refusal };
  const unasked = [...guide.slips.departures, ...session.journal.slice(guide.heededUpTo)];
  const isAsBooked = !unasked.some(({ action }) => action.type === 'mount');
  const most = Math.min(MOST_HITS.each, Math.ceil(MOST_HITS.inAll / (answers?.length ?? 1)));
  const isIndex = job.system?.twinIndex && [...session.machine.devices.values()].some(holdsIndex);
  const find = answers && paperReader(session, isIndex ? 0 : (job.host?.searching.loadedAt(run) ?? 0));
  return {
    answers: answers?.map((answer) => {
      const heading = answer.heading === undefined ? undefined : find?.(answer.heading);
      const hits = answer.hits
        .slice(0, most)
        .map(({ id, title, number }) => ({ id, title, printed: isIndex ? undefined : find?.(number) }));
      const printed = heading ?? hits.at(0)?.printed;
      return {
        question: answer.question,
        ...wording(job, isAsBooked, answer),
        count: answer.hits.length,
        hits,
        printed,
      };
    }),
    losses,
    failure,
    isIndex,
    opensAt: job.story?.opensAt ? placeHolding(session, job.story.opensAt) : undefined,
    dollars: dollarsOf(job, run),
    exhibits: failure ? undefined : job.host?.showpieces?.[job.story?.showpiece ?? '']?.(run),
    files: Object.entries(job.outputs).flatMap(([file, from]) => {
      const medium = session.contents(from);
      return medium && !isBlank(medium) ? { file, from } : [];
    }),
  };
}
