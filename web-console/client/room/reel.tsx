const HUB = 24;
const FULL = 47;
/** A full reel's layers of tape. */
const LAYERS = 1250;

/** The tape's edge, when this share of a reel is wound on. */
const radiusOf = (share: number) => Math.sqrt(HUB ** 2 + share * (FULL ** 2 - HUB ** 2));

/** How often a reel has turned to wind this share on. */
export const turnsOf = (share: number) => ((radiusOf(share) - HUB) / (FULL - HUB)) * LAYERS;

export function Reel({ x, share, turns }: { x: number; share: number; turns: number }) {
  return (
    <g transform={`translate(${x} 0)`}>
      <circle class="flange" r={51} />
      <circle class="tape" r={radiusOf(share)} />
      <g class="spokes" transform={`rotate(${(turns % 1) * 360})`}>
        {[0, 120, 240].map((angle) => (
          <path key={angle} transform={`rotate(${angle})`} d="M-10 -20 L-19 -47.300 A51 51 0 0 1 19 -47.300 L10 -20Z" />
        ))}
        <circle class="hub" r={HUB} />
        <circle class="spindle" r={15} />
        <rect class="latch" x={-2} y={-13} width={4} height={26} rx={2} />
      </g>
    </g>
  );
}
