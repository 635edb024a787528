/** Where a system's restored file departs from the scan. The list is fetched when it is opened. */
import { useState } from 'preact/hooks';
import { EMENDATIONS_MEANING, type Emendation } from '../../emulator/core/provenance.ts';
import { useConstant } from './fetched.ts';

const reading = (text: string, otherwise: string) => (text ? <code>{text}</code> : <i>{otherwise}</i>);

function List({ system }: { system: string }) {
  const { answer, error } = useConstant<Emendation[]>(`emendations/${system}`);
  if (!answer) return <p role="status">{error ?? 'Opening…'}</p>;
  return (
    <table>
      <thead>
        <tr>
          {['Where', 'The scan', 'Ours', 'Why'].map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {answer.map(({ where, scan, ours, why }, index) => (
          <tr key={index}>
            <td>{where}</td>
            <td>{reading(scan, 'nothing')}</td>
            <td>{reading(ours, 'left out')}</td>
            <td>{why}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Emendations({ system, path }: { system: string; path: string }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <section class="emendations">
      <h2>Emendations</h2>
      <p>
        {EMENDATIONS_MEANING} <span class="source">In the package, the list is {path}.</span>
      </p>
      <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary>Every emendation</summary>
        {isOpen && <List system={system} />}
      </details>
    </section>
  );
}
