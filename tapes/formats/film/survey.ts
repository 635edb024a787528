/** A first pass over the reels, which finds where each frame begins and what is wrong, and keeps no picture. */
import { counted, grouped } from '../../../common/numbers.ts';
import { MOST_FILM_FRAMES, MOST_MARKS_A_FRAME } from '../../limits.ts';
import { isTapeMark } from '../../media.ts';
import { FRAMES_A_WORD } from './orders.ts';
import { type Flaw, feed, flawIn, hasParityTrack, nameOfPlace, type Place, type Reel } from './transport.ts';
import { CAMERA, type Oddity, type Registers, SWITCHED_ON, Tube, UnknownOrder, type Watcher } from './tube.ts';

/** All that is needed to expose a frame again. */
export interface FrameStart {
  readonly camera: number;
  readonly place: Readonly<Place>;
  readonly registers: Readonly<Registers>;
}

const ODDITIES: Readonly<Record<Oddity, string>> = {
  form: 'the form is projected. It was a plate in the recorder, not on the tape, so the frames lack it',
  expanded: 'the image is expanded. Every frame is drawn at the one size',
  'stray-bits': 'a point has bits set that the recorder does not use. They were ignored',
  'off-raster': 'a vector runs off the raster. It is drawn as far as the edge',
};

class Halt extends Error {
  constructor(readonly flaw: Flaw) {
    super(flaw.what);
  }
}

export class Survey implements Watcher {
  readonly starts: FrameStart[] = [];
  readonly warnings: string[] = [];
  /** What stopped the recorder, and where. It is no whole sentence. */
  readonly fault?: string;
  /** Whether the tape gives out where a whole film would not. A warning says how. */
  mayBeCut = false;
  private readonly place: Place = { reel: 0, record: 0, at: 0 };
  private readonly tube = new Tube(this, SWITCHED_ON);
  /** The frame behind each shutter: how many marks it has, and whether the other camera missed any. */
  private readonly open = Object.values(CAMERA).map((camera) => this.blankFrame(camera, 0));
  private readonly oddities = new Map<Oddity, { first: string; count: number }>();

  constructor(private readonly reels: readonly Reel[]) {
    const { place } = this;
    const checksParity = reels.map(({ tape }) => hasParityTrack(tape));
    try {
      feed(reels, place, this.tube, {
        beforeRecord(record) {
          const flaw = flawIn(record, checksParity[place.reel]);
          if (flaw) throw new Halt(flaw);
        },
        atReelEnd: () => this.noteEnd(),
      });
      this.takeLastFrames();
    } catch (error) {
      if (!(error instanceof Halt || error instanceof UnknownOrder)) throw error;
      const at = error instanceof Halt ? error.flaw.at : place.at;
      this.fault = `${this.nameOf({ ...place, at })}: ${error.message}`;
    }
    for (const [oddity, { first, count }] of this.oddities) {
      const more = count > 1 ? `, and ${counted(count - 1, 'later word')}` : '';
      this.warnings.push(`${first}${more}: ${ODDITIES[oddity]}.`);
    }
  }

  text(): void {
    this.line();
  }

  line(): void {
    const { cameras } = this.tube.registers;
    for (const frame of this.open) {
      if (!(cameras & frame.start.camera)) continue;
      frame.isOwn ||= cameras === frame.start.camera;
      if (++frame.marks > MOST_MARKS_A_FRAME)
        this.halt(`a frame may hold ${grouped(MOST_MARKS_A_FRAME)} lines and texts, and this has more`);
    }
  }

  advance(): void {
    this.take(this.tube.registers.cameras);
  }

  oddity(oddity: Oddity): void {
    const seen = this.oddities.get(oddity);
    if (seen) seen.count++;
    else this.oddities.set(oddity, { first: this.nameOf(this.place), count: 1 });
  }

  /** The last reel's end stands for any place beyond it. */
  private nameOf(place: Parameters<typeof nameOfPlace>[1]): string {
    return place.reel < this.reels.length ? nameOfPlace(this.reels, place) : `${this.reels.at(-1)?.file}: at its end`;
  }

  private halt(what: string): never {
    throw new Halt({ at: this.place.at, what });
  }

  private blankFrame(camera: number, at: number) {
    const start = { camera, place: { ...this.place, at }, registers: { ...this.tube.registers } };
    return { start, marks: 0, isOwn: false };
  }

  /** A picture that both cameras took is kept once. */
  private take(cameras: number): void {
    const { open, starts } = this;
    const taken = open.filter(({ start, marks }) => cameras & start.camera && marks > 0);
    const isTwice = taken.length === 2 && taken.every(({ isOwn, marks }) => !isOwn && marks === taken[0].marks);
    for (const { start } of isTwice ? taken.slice(0, 1) : taken) {
      if (starts.length === MOST_FILM_FRAMES)
        this.halt(`a film may have ${grouped(MOST_FILM_FRAMES)} frames, and this has more`);
      starts.push(start);
    }
    for (const [index, { start }] of open.entries()) {
      if (cameras & start.camera) open[index] = this.blankFrame(start.camera, this.place.at + FRAMES_A_WORD);
    }
  }

  private takeLastFrames(): void {
    if (this.open.every(({ marks }) => marks === 0)) return;
    this.take(CAMERA.film | CAMERA.paper);
    this.mayBeCut = true;
    const [file, last] = [this.reels.at(-1)?.file, grouped(this.starts.length)];
    this.warnings.push(`${file}: it ends before the film is advanced, so frame ${last} may be unfinished.`);
  }

  private noteEnd(): void {
    const { reel, record } = this.place;
    const { tape, file, damage } = this.reels[reel];
    const { records } = tape;
    if (record === records.length && damage) throw new Halt({ what: damage });
    if (record === records.length && record > 0) {
      this.warnings.push(`${file}: neither a tape mark nor order 37 ends it, so frames may be missing.`);
      this.mayBeCut = true;
    }
    const unread = records.slice(record + 1).filter((each) => !isTapeMark(each)).length;
    if (unread === 0) return;
    const [end, at] = isTapeMark(records[record]) ? ['a tape mark'] : ['order 37', this.place.at];
    const rest = `${counted(unread, 'record')} after it ${unread === 1 ? 'was' : 'were'} not read`;
    this.warnings.push(`${this.nameOf({ reel, record, at })}: ${end} ends the film. The ${rest}.`);
  }
}
