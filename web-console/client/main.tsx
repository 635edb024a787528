/** The page: the entrance, a room or a provenance page, as the address says. */
import './styles/base.css';
import './styles/entrance.css';
import './styles/room.css';
import './styles/panel.css';
import './styles/devices.css';
import './styles/desk.css';
import './styles/workbench.css';
import { signal } from '@preact/signals';
import { render } from 'preact';
import { Entrance } from './entrance.tsx';
import { OpenRun } from './open-run.tsx';
import { Provenance } from './provenance.tsx';
import { Room } from './room/room.tsx';
import { Workbench } from './workbench.tsx';
import { Workshop } from './workshop.tsx';

const address = signal(location.hash);
addEventListener('hashchange', () => {
  address.value = location.hash;
  scrollTo(0, 0);
});

function Page() {
  const [, kind, name, detail] = address.value.split('/');
  if (kind === 'room' && name) return <Room key={name} id={name} />;
  if (kind === 'run' && name) return <OpenRun key={name} run={name} />;
  if (kind === 'provenance' && name) return <Provenance key={name} name={name} fact={detail} />;
  if (kind === 'workbench' || kind === 'bench') return <Workbench />;
  if (kind === 'workshop' && detail) return <Workshop key={address.value} run={name} role={detail} />;
  return <Entrance />;
}

render(<Page />, document.body);
