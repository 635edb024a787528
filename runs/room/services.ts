/** What a shell can ask of a room, apart from commands: things to read, to take home, and to bring in. */
import { asBytes } from '../../common/bytes.ts';
import { InputError } from '../../common/input-error.ts';
import { operatorLog } from '../../emulator/operator/describe.ts';
import { describeStop } from '../../emulator/operator/stops.ts';
import type { Outcome } from '../../emulator/operator/unattended.ts';
import { findInFrames } from '../../tapes/formats/film/find.ts';
import type { Frame } from '../../tapes/formats/film.ts';
import { EXTENSIONS, readMedium } from '../../tapes/formats/medium.ts';
import { firstUnprintable, interpretCard } from '../../tapes/formats/text-deck.ts';
import type { Medium } from '../../tapes/media.ts';
import { zipOf } from '../archive.ts';
import { outcomeOfBoot } from '../boot/verdict.ts';
import type { Download } from '../download.ts';
import { freeFileName, freeLabel, withInfix } from '../file-names.ts';
import { developFilm } from '../films.ts';
import { answersCsv, conclusionOf, finishedRun } from '../findings.ts';
import { offLineFiles } from '../off-line.ts';
import { readOwnMedium } from '../own-medium.ts';
import { outputBytes, Recorder, UNFINISHED } from '../recorder.ts';
import type { Sink } from '../stored-file.ts';
import { ANSWERS_FILE } from '../tables.ts';
import { locate } from './addresses.ts';
import { weighUpload } from './budget.ts';
import { debugView } from './debug-view.ts';
import { findingsOf } from './ending.ts';
import { FilmShelf } from './film-shelf.ts';
import { rowsOf } from './paper-rows.ts';
import type { CardFace, Findings, PaperRow } from './protocol.ts';
import type { Room } from './room.ts';

const LOG_ENTRIES_SHOWN = 200;
const MOST_MEDIA = 200;

export function servicesOf(room: Room) {
  const { session, job } = room;
  const { keypunch } = session.type;
  const films = new FilmShelf(job.films ?? {}, session);
  const isDone = () => room.cue(false).kind === 'done';
  const deviceNamed = (id: string) => {
    const device = session.machine.devices.get(id);
    if (!device) throw new InputError(`There is no device "${id}".`);
    return device;
  };

  const outcome = (): Outcome => {
    const stopped: Outcome = { status: 'stopped', message: describeStop(session, job.halts) };
    if (room.booting?.shown.verdict)
      return outcomeOfBoot(room.booting.loads, session.machine.idle ? { status: 'done' } : stopped);
    return isDone() ? { status: 'done' } : stopped;
  };
  const booting = () => {
    if (!room.booting) throw new InputError('This room has no bare machine to boot.');
    return room.booting;
  };
  /** Gives its name on the shelf. */
  const shelve = (file: string, bytes: Uint8Array, read: () => Medium): string => {
    const { shelf, machine } = session;
    if (shelf.list().length >= MOST_MEDIA) throw new InputError(`A room's shelf holds at most ${MOST_MEDIA} media.`);
    room.safekeeping.checkBudget(weighUpload(bytes), file);
    const taken = [...shelf.list().map(({ name }) => name), ...machine.devices.keys(), ...session.namesOfMade()];
    const name = freeLabel(file.replace(/\.\w+$/, '').slice(0, 60), taken);
    room.safekeeping.shelve(name, read());
    return name;
  };
  const recorderInto = (sink: Sink) => {
    const added = room.safekeeping.addedAndUsed.map((about) => ({ standing: 'own' as const, about }));
    const recorder = new Recorder({ ...job, data: job.data && [...added, ...job.data] }, session, sink);
    for (const name of session.suppliesUsed) recorder.keepInput(name, session.shelf.asSupplied(name) as Medium);
    return recorder;
  };
  const origin = () => recorderInto(() => {}).draft(outcome(), true).record;

  return {
    paper: (id: string, from: number, count: number): PaperRow[] => rowsOf(deviceNamed(id), from, count),

    card(id: string, index: number): CardFace {
      const deck = deviceNamed(id).contents()?.medium;
      const card = deck?.kind === 'deck' ? deck.cards.at(index) : undefined;
      if (!card) throw new InputError('There is no such card.');
      return { columns: [...card], print: interpretCard(card, keypunch) };
    },

    log: () => operatorLog(session, Math.max(0, session.journal.length - LOG_ENTRIES_SHOWN)),

    debug: (memoryAt?: string, words?: number) => debugView(session, room.traps, memoryAt, words),

    locate: (text: string) => locate(session, text),

    /** `name` is a device's or a medium's. */
    download(name: string): Download {
      const medium = session.contents(name);
      if (!medium) throw new InputError(`There is nothing named ${name} to download.`);
      const isText = medium.kind === 'deck' && !firstUnprintable(medium, keypunch);
      const label = session.machine.devices.get(name)?.contents()?.name ?? name;
      const file = freeFileName(label, EXTENSIONS[isText ? 'text' : medium.kind]);
      return { file, bytes: outputBytes(session, file, medium) };
    },

    /** `name` is a printer's or typewriter's, or that of paper torn from one. */
    async pdf(name: string): Promise<Download> {
      const medium = session.contents(name);
      if (medium?.kind !== 'text') throw new InputError(`There is no printout named ${name}.`);
      const { printoutPdf } = await import('../pdf.ts');
      return { file: freeFileName(name, '.pdf'), bytes: await printoutPdf(medium.text, job.title, origin()) };
    },

    /** `file` is the name of the film's PDF. */
    film: (file: string) => films.summary(file),

    filmFrame(file: string, index: number): Frame {
      const frame = films.get(file).frames.at(index);
      if (!frame) throw new InputError('There is no such frame.');
      return { ...frame };
    },

    findOnFilm: (file: string, phrase: string) => findInFrames(films.get(file).frames, phrase),

    async filmPdf(file: string): Promise<Download> {
      const name = isDone() ? file : withInfix(file, UNFINISHED);
      const { bytes, warnings } = await developFilm(films.get(file), name, origin());
      if (!bytes) throw new InputError(warnings[0]);
      return { file: name, bytes };
    },

    /** `file` is one of the book's printouts or punchouts. */
    offLine(file: string): Download {
      const { bytes, warnings = [] } = offLineFiles(session, job).find((made) => made.file === file) ?? {};
      if (!bytes) throw new InputError(warnings[0] ?? `This run has written no tape for ${file}.`);
      return { file, bytes };
    },

    findings(): Findings {
      const offLine = offLineFiles(session, job).map(({ bytes, ...rest }) => ({
        ...rest,
        isMade: bytes !== undefined,
      }));
      return {
        ...findingsOf(room),
        ...(job.films && isDone() && { films: films.summaries() }),
        ...(offLine.length > 0 && { offLine }),
      };
    },

    answers(): Download {
      const { answers } = conclusionOf(job, finishedRun(job, session), isDone());
      if (!answers) throw new InputError('This room has no finished search.');
      return { file: ANSWERS_FILE, bytes: asBytes(answersCsv(answers)) };
    },

    /** The line that the run's zip would carry. */
    citation: () => ({ citation: origin().citation }),

    async evidence(): Promise<Download> {
      const spares = isDone() ? [] : room.safekeeping.spares;
      const bytes = await zipOf((sink) => recorderInto(sink).finish(outcome(), true, spares));
      return { file: freeFileName(job.run, '.zip'), bytes };
    },

    /** Puts a person's file on the shelf, as the medium that a device takes. Gives its name there. */
    bringIn(id: string, file: string, bytes: Uint8Array): { name: string; warnings: string[] } {
      const warnings: string[] = [];
      const warn = (each: string) => warnings.push(each);
      const name = shelve(file, bytes, () => readMedium(deviceNamed(id).takes, bytes, file, { keypunch, warn }));
      room.frame();
      return { name, warnings };
    },

    /** On a bare machine: puts a person's file on a device, or with no `id` on the one that a load key reads it from. */
    putInPlace(id: string | undefined, isToBoot: boolean, file: string, bytes: Uint8Array) {
      const warnings: string[] = [];
      const warn = (each: string) => void warnings.push(each);
      room.safekeeping.checkBudget(weighUpload(bytes), file);
      const bare = booting();
      const device = deviceNamed(id ?? bare.deviceFor(bytes, file, warn));
      if (!device.mount) throw new InputError(`Nothing can be mounted on ${device.label}.`);
      const reading = { type: session.type, kind: device.takes, orCards: device.takes === 'tape', warn, say: warn };
      const name = shelve(file, bytes, () => readOwnMedium(bytes, file, reading));
      room.obey({ type: 'act', actions: bare.placing(device, name, isToBoot) });
      return { name, device: device.id, warnings };
    },

    made: () => booting().made(),
  };
}

export type Services = ReturnType<typeof servicesOf>;
