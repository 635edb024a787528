/** A machine's portrait: the room's own console and one of its devices, made small. */
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Catalogue } from '../api/catalogue.ts';
import { DEVICE_HEIGHT } from './faces/face.ts';
import { faceOf } from './faces/index.ts';
import { lookOf } from './faces/plain/device.tsx';
import { POSED_DEVICES, posed } from './faces/pose.ts';

export const DRAWINGS_ARE_OURS = "The drawings are ours. Each machine's provenance says which parts follow a source.";

interface DrawingProps {
  readonly machine: Catalogue['machines'][number];
  readonly device?: keyof typeof POSED_DEVICES;
}

/** A machine that has no face does without. */
export function Drawing({ machine: { name, title }, device = 'tape-drive' }: DrawingProps) {
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const fit = () => frame.current?.style.setProperty('--frame', String(frame.current.clientWidth));
    const observer = new ResizeObserver(fit);
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);
  const face = faceOf(name);
  if (!face.pose) return null;
  const { width, Drawing: Device } = lookOf(face, device);
  return (
    <div ref={frame} class="drawing" role="img" aria-label={`Our drawing of the ${title}`}>
      <div class="scene" inert>
        <div class="on-a-desk">
          <face.Console controls={posed(face.pose, title)} part="whole" />
        </div>
        <svg viewBox={`0 0 ${width} ${DEVICE_HEIGHT}`} preserveAspectRatio="xMidYMax" aria-hidden="true">
          <Device view={POSED_DEVICES[device]} label="1" />
        </svg>
      </div>
    </div>
  );
}
