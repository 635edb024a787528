import { useRoom } from './connection.ts';

const MOST_SHOWN = 20;

interface WarningsProps {
  readonly heading: string;
  readonly warnings: readonly string[];
  readonly isShut?: boolean;
}

export function Warnings({ heading, warnings, isShut }: WarningsProps) {
  if (warnings.length === 0) return null;
  return (
    <details class="warnings" open={!isShut}>
      <summary>
        {heading} ({warnings.length})
      </summary>
      <p>{warnings.slice(0, MOST_SHOWN).join('\n')}</p>
      {warnings.length > MOST_SHOWN && <p>The rest are in the record of the run.</p>}
    </details>
  );
}

/** Those that were known before the run. */
export function OwnWarnings({ isShut }: Pick<WarningsProps, 'isShut'>) {
  const { warnings, questions, data } = useRoom().room;
  const about = questions && !data?.some(({ standing }) => standing === 'own') ? 'question' : 'files';
  return <Warnings heading={`Warnings about your ${about}`} warnings={warnings} isShut={isShut} />;
}
