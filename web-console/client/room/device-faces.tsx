/** What each kind of device looks like, and a line about its state. */

import { grouped } from '../../../common/numbers.ts';
import type {
  CardPunchView,
  CardReaderView,
  DeviceView,
  DiskDriveView,
  PaperTapeView,
  TapeDriveView,
} from '../../../emulator/core/device-views.ts';
import { Reel, turnsOf } from './reel.tsx';

function TapeDrive({
  reel,
  ring,
  motion,
  inches,
  reelInches,
  record,
  records,
  atLoadPoint,
  pastEndMarker,
}: TapeDriveView) {
  const wound = Math.min(inches / reelInches, 1);
  const place = atLoadPoint
    ? 'at load point'
    : `${grouped(record)} of ${grouped(records)}${pastEndMarker ? ', past the end' : ''}`;
  return (
    <>
      <svg viewBox="-56 -56 224 134" aria-hidden="true">
        {reel && <path class="ribbon" d="M-22 20 L8 68 H104 L134 20" />}
        {reel ? <Reel x={0} share={1 - wound} turns={-turnsOf(1 - wound)} /> : <circle class="spindle" r={15} />}
        <Reel x={112} share={wound} turns={turnsOf(wound)} />
        <rect class={`head ${motion}`} x={42} y={58} width={28} height={16} rx={3} />
      </svg>
      <p>
        <b>{reel ?? 'no reel'}</b>
        {ring && (
          <abbr class="ring" title="A ring on the back of a reel lets it be written on">
            ring
          </abbr>
        )}
      </p>
      <p title={atLoadPoint ? 'The load point is the start of a tape' : undefined}>
        {reel ? (motion === 'rewinding' ? motion : place) : '\u00a0'}
      </p>
    </>
  );
}

function Stack({ x, cards }: { x: number; cards: number }) {
  const height = cards === 0 ? 0 : Math.min(4 + Math.sqrt(cards) * 5, 84);
  return (
    <g transform={`translate(${x} 112)`}>
      <rect class="cards" x={6} y={-height} width={72} height={height} />
      <path class="tray" d="M0 -90 V2 H84 V-90" />
    </g>
  );
}

function Cards(view: CardReaderView | CardPunchView) {
  const isReader = view.kind === 'card-reader';
  return (
    <>
      <svg viewBox="0 0 224 134" aria-hidden="true">
        <Stack x={14} cards={isReader ? view.hopper : 200} />
        <Stack x={126} cards={view.stacker} />
        <rect class={`head ${view.moving ? 'reading' : 'still'}`} x={104} y={98} width={16} height={16} rx={3} />
      </svg>
      <p>
        <b title={isReader ? 'The hopper is the tray of cards that wait to be read' : undefined}>
          {isReader ? view.decks.join(', ') || 'hopper empty' : 'blank cards'}
        </b>
      </p>
      <p>
        {isReader && (view.motor ? `${grouped(view.hopper)} left, ` : 'motor off, ')}
        {grouped(view.stacker)} {isReader ? 'read' : 'punched'}
      </p>
    </>
  );
}

function PaperTape({ roll, window: frames, windowStart, position, frames: length, kind }: PaperTapeView) {
  return (
    <>
      <svg viewBox="0 0 224 134" aria-hidden="true">
        {length > 0 && <rect class="cards" x={0} y={40} width={224} height={54} />}
        {frames.flatMap((frame, index) =>
          [0, 1, 2, 3, 4, 5, 6, 7]
            .filter((level) => frame & (1 << level))
            .map((level) => (
              <circle
                key={`${index} ${level}`}
                class="hole"
                cx={112 + (windowStart + index - position) * 5.5}
                cy={89 - (level + (level > 2 ? 1 : 0)) * 5.5}
                r={2}
              />
            )),
        )}
        <path class="tray" d="M112 30 V104" />
      </svg>
      <p>
        <b>{kind === 'paper-tape-punch' ? 'blank tape' : (roll ?? 'no tape')}</b>
      </p>
      <p>
        frame {grouped(position)} of {grouped(length)}
      </p>
    </>
  );
}

function Disk({ pack, cylinder, cylinders, sectorsUsed, moving }: DiskDriveView) {
  const reach = 140 - (cylinder / cylinders) * 32;
  return (
    <>
      <svg viewBox="0 0 224 134" aria-hidden="true">
        {pack && <circle class="tape" cx={88} cy={67} r={58} />}
        <circle class="hub" cx={88} cy={67} r={16} />
        <rect class={`head ${moving ? 'reading' : 'still'}`} x={reach} y={62} width={216 - reach} height={10} rx={3} />
      </svg>
      <p>
        <b>{pack ?? 'no pack'}</b>
      </p>
      <p>{pack ? `${grouped(sectorsUsed)} sectors, cyl. ${cylinder}` : '\u00a0'}</p>
    </>
  );
}

export function DeviceFace({ view }: { view: DeviceView }) {
  if (view.kind === 'tape-drive') return <TapeDrive {...view} />;
  if (view.kind === 'card-reader' || view.kind === 'card-punch') return <Cards {...view} />;
  if (view.kind === 'disk-drive') return <Disk {...view} />;
  return view.kind === 'printer' || view.kind === 'typewriter' ? null : <PaperTape {...view} />;
}
