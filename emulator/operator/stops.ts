/** Recognising where a machine has stopped, and saying so. */
import type { HaltMeaning, Stop } from './run-book.ts';
import type { Session } from './session.ts';

export function isAtStop(session: Session, { p, a, label, waiting, halted, idle }: Stop): boolean {
  const { status, instructionAddress } = session.machine;
  if (idle && !session.machine.idle) return false;
  if (waiting !== undefined) {
    if (status.kind !== 'waiting' || status.device !== waiting) return false;
  } else if (!idle) {
    if (status.kind !== 'halted' || status.cause === 'operator') return false;
    const isMeant = status.cause === 'program' || (halted && status.cause === 'setting');
    if (!isMeant && p === undefined && label === undefined) return false;
  }
  const fits = (wanted: Stop['p'], test: (each: string) => boolean) =>
    wanted === undefined || [wanted].flat().some(test);
  return (
    fits(p, (each) => each === session.p) &&
    fits(a, (each) => each === session.a) &&
    fits(label, (each) => session.program?.symbols.get(each)?.value === instructionAddress)
  );
}

/** The first line of a halt table that fits the machine as it stands. */
export function meaningOfStop(session: Session, table: readonly HaltMeaning[]): HaltMeaning | undefined {
  if (session.machine.status.kind === 'running') return undefined;
  return table.find(
    ({ program, when }) => (program ?? session.programName) === session.programName && isAtStop(session, when),
  );
}

/** "P = 0171, A = 0000" */
export function describeRegisters(session: Session): string {
  const { panel } = session.type;
  return `${panel.p.toUpperCase()} = ${session.p}, ${panel.a.toUpperCase()} = ${session.a}`;
}

/** Where the machine stands and why, in sentences. */
export function describeStop(session: Session, table: readonly HaltMeaning[]): string {
  const { status } = session.machine;
  const who = session.programName === '' ? 'The machine' : `Program ${session.programName}`;
  const where = describeRegisters(session);
  if (status.kind === 'running') return `${who} is running at ${where}.`;
  const meaning = meaningOfStop(session, table)?.meaning;
  if (status.kind === 'waiting') return `${who} is waiting at ${where}. ${status.reason} ${meaning ?? ''}`.trimEnd();
  return `${who} stopped at ${where}. ${meaning ?? status.reason}`;
}
