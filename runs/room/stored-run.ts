/** The run that a room was opened from. The room can go to any of its actions, whatever has been done since. */
import { InputError } from '../../common/input-error.ts';
import { describeAction } from '../../emulator/operator/describe.ts';
import { type History, isOnTheWay } from '../../emulator/operator/history.ts';
import { isSameMoment, type JournalEntry } from '../../emulator/operator/journal.ts';
import type { Session } from '../../emulator/operator/session.ts';
import { sha256 } from '../hash.ts';
import type { RunRecord } from '../record.ts';
import { outputBytes } from '../recorder.ts';
import type { StoredRunView } from './protocol.ts';

export interface Original {
  /** The person's own name for the zip. */
  readonly zip: string;
  readonly record: RunRecord;
  readonly remarks: readonly string[];
}

const wording = ({ action }: JournalEntry) => JSON.stringify(action, Object.keys(action).sort());

export class StoredRun {
  /** How much of the room's journal was the stored run's, when its last entry was this. */
  private compared?: { readonly last?: JournalEntry; readonly shared: number };
  private outputsThatDiffer?: string[];

  constructor(
    private readonly original: Original,
    private readonly session: Session,
    private readonly history: History,
  ) {}

  get shown(): StoredRunView {
    const { session, shared } = this;
    const { zip, record, remarks } = this.original;
    const next = record.journal.at(shared);
    const { isAstray } = this;
    // A book may be finished before its machine has come to rest.
    const hasRunOut = isAstray && record.status === 'done' && !next && session.journal.length === shared;
    const isThere = hasRunOut || (!isAstray && isSameMoment(session.moment, next ?? record.end));
    if (isThere && !next) this.outputsThatDiffer ??= this.compareOutputs();
    return {
      zip,
      remarks,
      actions: record.journal.length,
      done: shared,
      standing: isThere ? 'there' : isAstray ? 'astray' : 'on-the-way',
      next: next && describeAction(session, next.action),
      outputsThatDiffer: this.outputsThatDiffer,
    };
  }

  /** To just before an action, or with any greater number to the end. True if the run has nothing more to do there. */
  goTo(index: number, onTheWay: () => void): boolean {
    const { session, history, shared } = this;
    const { journal, end, status } = this.original.record;
    const moment = journal.at(index) ?? end;
    if (index < shared) history.toAction(index);
    else {
      const arrives = this.isAstray
        ? history.follow(journal.slice(0, index), moment, onTheWay)
        : session.replay(journal.slice(shared, index), onTheWay) === undefined && session.reach(moment, onTheWay);
      if (!arrives) throw new InputError("The machine does not do what the stored run's journal says.");
    }
    return index >= journal.length && status === 'done';
  }

  private get shared(): number {
    const { journal } = this.session;
    const stored = this.original.record.journal;
    const last = journal.at(-1);
    if (this.compared && this.compared.last === last) return this.compared.shared;
    const parting = journal.findIndex(
      (entry, at) => at >= stored.length || !isSameMoment(entry, stored[at]) || wording(entry) !== wording(stored[at]),
    );
    this.compared = { last, shared: parting < 0 ? journal.length : parting };
    return this.compared.shared;
  }

  private get isAstray(): boolean {
    const { journal, moment } = this.session;
    const { record } = this.original;
    return journal.length > this.shared || !isOnTheWay({ actions: this.shared, moment }, record.journal, record.end);
  }

  private compareOutputs(): string[] {
    const { session } = this;
    return this.original.record.outputs.flatMap(({ file, from, sha256: hash }) => {
      const medium = session.contents(from);
      return medium && sha256(outputBytes(session, file, medium)) === hash ? [] : file;
    });
  }
}
