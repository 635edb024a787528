/** Another thread, as each platform starts one. */

export interface Thread {
  post(message: unknown): void;
  /** Ends it, whatever it is doing. */
  stop(): void;
}

export interface ThreadListener<Message> {
  onMessage(message: Message): void;
  /** Called once. `failure` is an InputError if the person can do something about it. */
  onEnd(failure?: Error): void;
}

export type StartThread = <Message>(listener: ThreadListener<Message>) => Thread;
