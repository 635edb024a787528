/** A page's line to its room. It is made again whenever it drops. */
import { signal } from '@preact/signals';
import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import { messageOf } from '../../../common/input-error.ts';
import type { Action } from '../../../emulator/core/actions.ts';
import type { Command, Findings, RoomDescription, RoomMessage, RoomView } from '../../../runs/room/protocol.ts';
import { REFUSED, type Socket } from '../../api/lines.ts';
import { formOf, request } from '../api.ts';
import { shell } from '../shell.ts';
import type { Outlook } from './outlook.ts';

const MILLISECONDS_BETWEEN_TRIES = 1000;

export class Connection {
  readonly room = signal<RoomDescription | undefined>(undefined);
  readonly view = signal<RoomView | undefined>(undefined);
  /** The last thing refused or remarked on, until the person does something else. */
  readonly remark = signal('');
  /** On a bare machine: the device that the person means to boot from, once they have said. */
  readonly bootFrom = signal<string | undefined>(undefined);
  readonly closed = signal('');
  readonly connected = signal(false);
  private socket?: Socket;
  private wanted = true;

  constructor(readonly id: string) {}

  open(): void {
    if (!this.wanted) return;
    this.socket = shell.socket(this.path('socket'));
    this.socket.addEventListener('message', ({ data }) => this.receive(JSON.parse(String(data))));
    this.socket.addEventListener('close', ({ code, reason }) => {
      if (code === REFUSED) this.closed.value = reason;
      this.connected.value = false;
      if (!this.closed.value) setTimeout(() => this.open(), MILLISECONDS_BETWEEN_TRIES);
    });
  }

  close(): void {
    this.wanted = false;
    this.socket?.close();
  }

  path(...parts: string[]): string {
    return ['rooms', this.id, ...parts].map(encodeURIComponent).join('/');
  }

  send(command: Command): void {
    this.remark.value = '';
    if (this.connected.value) this.socket?.send(JSON.stringify(command));
  }

  act(...actions: Action[]): void {
    this.send({ type: 'act', actions });
  }

  /** On a bare machine. Gives the device that the file went on, unless it was refused. */
  async putInPlace(file: File, use: 'boot' | 'input', on?: string): Promise<string | undefined> {
    this.remark.value = '';
    try {
      const path = this.path(use, ...(on ? [on] : []));
      const { device, warnings } = await request<{ device: string; warnings: string[] }>(path, formOf({ file }));
      if (use === 'boot') this.bootFrom.value = device;
      this.remark.value ||= warnings.join('\n');
      return device;
    } catch (error) {
      this.remark.value = messageOf(error);
      return undefined;
    }
  }

  async mountFile(device: string, file: File, ring?: boolean): Promise<void> {
    if (this.view.value && isBootedByHand(this.view.value)) return void (await this.putInPlace(file, 'input', device));
    const form = formOf({ file });
    try {
      const { name, warnings } = await request<{ name: string; warnings: string[] }>(this.path('media', device), form);
      this.act({ type: 'mount', device, medium: name, ...(ring && { ring }) });
      this.remark.value = warnings.join('\n');
    } catch (error) {
      this.remark.value = messageOf(error);
    }
  }

  private receive(message: RoomMessage): void {
    this.connected.value = true;
    if (message.type === 'room') this.room.value = message.room;
    else if (message.type === 'view') this.view.value = message.view;
    else if (message.type === 'refusal') this.remark.value = message.message;
    else this.closed.value = message.message;
  }
}

export interface RoomState {
  readonly connection: Connection;
  readonly room: RoomDescription;
  readonly view: RoomView;
  readonly outlook: Outlook;
  /** Once the run has ended. */
  readonly found?: Findings;
}

export const RoomContext = createContext<RoomState | undefined>(undefined);

export const useRoom = () => useContext(RoomContext) as RoomState;

/** The action that the run book asks of the operator next. */
export function nextAction({ cue, mode, share, slip }: RoomView): Action | undefined {
  return mode === 'free' || share.whose !== 'operator' || slip?.blocks ? undefined : cue.actions[0]?.action;
}

export const isBootedByHand = ({ boot, mode }: RoomView) => boot !== undefined && mode === 'free';
