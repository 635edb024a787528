const MOST_SHOWN = 20;

export function Warnings({ heading, warnings }: { heading: string; warnings: readonly string[] }) {
  if (warnings.length === 0) return null;
  return (
    <details class="warnings" open>
      <summary>
        {heading} ({warnings.length})
      </summary>
      <p>{warnings.slice(0, MOST_SHOWN).join('\n')}</p>
      {warnings.length > MOST_SHOWN && <p>The rest are in the record of the run.</p>}
    </details>
  );
}
