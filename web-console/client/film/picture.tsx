/** One frame of microfilm, drawn so that its text is still text. */
import { type Frame, type FrameText, PEN, PITCH, RASTER } from '../../../tapes/formats/film/frame.ts';

/** In steps. The page's type is taller than Courier, so it is set smaller and spaced out. */
const TYPE = { size: 12, width: 7.2, drop: 4.2 };
const MARGIN = 16;
const MARK_HEIGHT = 12;
const VIEW = `${-MARGIN} ${-MARGIN} ${RASTER + 2 * MARGIN} ${RASTER + 2 * MARGIN}`;

export function Picture({ frame, marks, label }: { frame: Frame; marks: readonly FrameText[]; label: string }) {
  const path = frame.lines.map(({ x1, y1, x2, y2 }) => `M${x1} ${y1}L${x2} ${y2}`).join('');
  return (
    <svg viewBox={VIEW} aria-label={label} font-size={TYPE.size}>
      {marks.map(({ x, y, text }, index) => (
        <rect key={index} x={x - PITCH / 2} y={y - MARK_HEIGHT / 2} width={text.length * PITCH} height={MARK_HEIGHT} />
      ))}
      <path d={path} stroke-width={PEN.lineWidth} />
      {frame.texts.map(({ x, y, text, light }, index) => (
        <text
          key={index}
          class={light && 'light'}
          x={x - TYPE.width / 2}
          y={y + TYPE.drop}
          textLength={(text.length - 1) * PITCH + TYPE.width}
        >
          {text}
        </text>
      ))}
    </svg>
  );
}
