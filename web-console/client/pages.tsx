/** The page that the address names. */
import './styles/base.css';
import './styles/entrance.css';
import './styles/reading.css';
import './styles/room.css';
import './styles/guide.css';
import './styles/story.css';
import './faces/parts/parts.css';
import './styles/devices.css';
import './styles/desk.css';
import './styles/boot.css';
import './styles/film.css';
import './styles/debug.css';
import './styles/workbench.css';
import './styles/asking.css';
import './styles/compared.css';
import { render } from 'preact';
import { isEmbedded, leadLinksOut } from './embedding.ts';
import { Entrance } from './entrance.tsx';
import { address } from './navigation.ts';
import { OpenFirstRun, OpenRun } from './open-run.tsx';
import { whenShown } from './page.tsx';
import { Provenance, ProvenanceIndex } from './provenance.tsx';
import { Room } from './room/room.tsx';
import { RoomsPage } from './room-list.tsx';
import { MachinesPage, SystemPage } from './run-list.tsx';
import { provideShell, type Shell } from './shell.ts';
import { Workbench } from './workbench.tsx';

const Manual = whenShown(async () => (await import('./manual/manual.tsx')).Manual);
const Workshop = whenShown(async () => (await import('./workshop.tsx')).Workshop);
const BootPage = whenShown(async () => (await import('./boot/page.tsx')).BootPage);
const Ask = whenShown(async () => (await import('./asking/ask.tsx')).Ask);
const Compare = whenShown(async () => (await import('./asking/compare.tsx')).Compare);

function Addressed() {
  const [path, ...query] = address.value.split('?');
  const [, kind, name, detail] = path.split('/');
  if (kind === 'room' && name) return <Room key={name} id={name} />;
  if (kind === 'run' && name)
    return <OpenRun key={address.value} run={name} byHand={detail === 'by-hand'} query={query.join('?')} />;
  if (isEmbedded) return <OpenFirstRun />;
  if (kind === 'provenance' && name) return <Provenance key={name} name={name} fact={detail} />;
  if (kind === 'provenance') return <ProvenanceIndex />;
  if (kind === 'system' && name) return <SystemPage key={name} name={name} />;
  if (kind === 'machines') return <MachinesPage />;
  if (kind === 'boot') return <BootPage />;
  if (kind === 'rooms') return <RoomsPage />;
  if (kind === 'manual') return <Manual page={name} heading={detail} />;
  if (kind === 'ask') return <Ask system={name} />;
  if (kind === 'compare') return <Compare />;
  if (kind === 'workbench' || kind === 'bench') return <Workbench />;
  if (kind === 'workshop' && detail) return <Workshop key={address.value} run={name} role={detail} />;
  return <Entrance />;
}

export function showConsole(shell: Shell): void {
  provideShell(shell);
  if (isEmbedded) leadLinksOut();
  document.body.replaceChildren();
  render(<Addressed />, document.body);
}
