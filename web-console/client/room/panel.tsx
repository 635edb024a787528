/** Any machine's panel, drawn from its description. */
import type { Key, Lamp, PanelControl, PanelGroup, RegisterDisplay, Switch } from '../../../emulator/core/panel.ts';
import { nextAction, useRoom } from './connection.ts';
import { bitsToChange } from './how.tsx';
import { WordField } from './word-field.tsx';

/** Marks the control that the run book asks for next. */
function useCue(type: 'register' | 'switch' | 'press', name: string): string {
  const action = nextAction(useRoom().view);
  if (action?.type !== type) return '';
  return (action.type === 'press' ? !action.device && action.key === name : action.name === name) ? ' cued' : '';
}

function RegisterRow(register: RegisterDisplay) {
  const { name, legend, help, bits, graphics, settable, bitLegends } = register;
  const { connection, view } = useRoom();
  const { text, glow } = view.registers[name];
  const canSet = settable === 'always' || (settable === 'stopped' && view.status.kind === 'halted');
  const wanted = nextAction(view);
  const cuedBits =
    wanted?.type === 'register' && wanted.name === name ? bitsToChange(register, text, wanted.value) : [];
  const cued = useCue('register', name);
  const perDigit = graphics ? 6 : 3;
  const digits = Math.ceil(bits / perDigit);
  const set = (value: string) => connection.act({ type: 'register', name, value });
  const lamp = (bit: number) => {
    const style = { '--glow': glow[bits - 1 - bit] };
    if (settable === 'never' || graphics) return <span key={bit} class="bit" style={style} />;
    return (
      <button
        key={bit}
        type="button"
        class={cuedBits.includes(bit) ? 'bit cued' : 'bit'}
        style={style}
        aria-label={`${legend} bit ${bitLegends?.[bits - 1 - bit] ?? bit}`}
        aria-pressed={glow[bits - 1 - bit] >= 0.5}
        disabled={!canSet}
        onClick={() => connection.send({ type: 'flip', name, bit })}
      />
    );
  };
  return (
    <div class={`register${cuedBits.length > 0 ? '' : cued}`} data-bits={bits} data-settable={settable} title={help}>
      <span class="legend">{legend}</span>
      <span class="bits">
        {Array.from({ length: digits }, (_, digit) => (digits - digit) * perDigit - 1).map((top) => (
          <span key={top} class="digit">
            {Array.from({ length: perDigit }, (_, place) => top - place)
              .filter((bit) => bit < bits)
              .map(lamp)}
          </span>
        ))}
      </span>
      <WordField label={`${legend} register`} value={text} readOnly={!canSet} set={set} />
      {settable !== 'never' && bits > 3 && !graphics && (
        <button type="button" class="clear" aria-label={`Clear ${legend}`} disabled={!canSet} onClick={() => set('0')}>
          CLEAR
        </button>
      )}
    </div>
  );
}

function StatusLamp({ name, legend, help, colour = 'white' }: Lamp) {
  const lit = useRoom().view.lamps[name];
  return (
    <span
      class={`lamp ${colour}${lit ? ' lit' : ''}`}
      role="img"
      aria-label={`${legend} lamp, ${lit ? 'lit' : 'dark'}`}
      title={help}
    >
      {legend}
    </span>
  );
}

function PanelSwitch({ name, legend, help, positions }: Switch) {
  const { connection, view } = useRoom();
  const cued = useCue('switch', name);
  const move = (position: string) => connection.act({ type: 'switch', name, position });
  const isOn = view.switches[name] === 'on';
  if (positions.includes('on') && positions.length === 2) {
    return (
      <button
        type="button"
        role="switch"
        class={`toggle${cued}`}
        aria-checked={isOn}
        title={help}
        onClick={() => move(isOn ? 'off' : 'on')}
      >
        <span class="lever" />
        {legend}
      </button>
    );
  }
  return (
    <label class={`rotary${cued}`} title={help}>
      <select aria-label={legend} value={view.switches[name]} onChange={(event) => move(event.currentTarget.value)}>
        {positions.map((position) => (
          <option key={position}>{position}</option>
        ))}
      </select>
      {legend}
    </label>
  );
}

function PanelKey({ name, legend, help, colour = 'grey' }: Key) {
  const { connection } = useRoom();
  return (
    <button
      type="button"
      class={`key ${colour}${useCue('press', name)}`}
      title={help}
      onClick={() => connection.act({ type: 'press', key: name })}
    >
      {legend}
    </button>
  );
}

function Control({ control }: { control: PanelControl }) {
  switch (control.type) {
    case 'register':
      return <RegisterRow {...control} />;
    case 'lamp':
      return <StatusLamp {...control} />;
    case 'switch':
      return <PanelSwitch {...control} />;
    case 'key':
      return <PanelKey {...control} />;
  }
}

/** A phone has the groups of controls that the book names above the paper, keys first, and the rest below it. */
export function Panel({ part }: { part: 'whole' | 'named' | 'rest' }) {
  const { panel, machine, controls: named } = useRoom().room;
  const isNamed = ({ controls }: PanelGroup) =>
    controls.some(({ name }) => name === panel.startKey || named.includes(name));
  const groups = panel.groups.filter((group) => part === 'whole' || isNamed(group) === (part === 'named'));
  const hasKeys = ({ controls }: PanelGroup) => controls.some(({ name }) => name === panel.startKey);
  if (part === 'named') groups.sort((one, other) => Number(hasKeys(other)) - Number(hasKeys(one)));
  return (
    <section class={`panel ${part}`} aria-label={part === 'rest' ? 'The rest of the console' : 'Console'}>
      {part !== 'named' && (
        <header>
          <h2>{panel.plate}</h2>
          <a href={`#/provenance/${machine}`} target="_blank" rel="noopener">
            What is known of this machine
          </a>
        </header>
      )}
      {groups.map(({ legend, controls }) => (
        <fieldset key={legend} data-group={legend}>
          <legend>{legend}</legend>
          {controls.map((control) => (
            <Control key={control.name} control={control} />
          ))}
        </fieldset>
      ))}
    </section>
  );
}
