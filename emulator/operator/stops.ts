/** Recognising where a machine has stopped, and saying so. */
import type { HaltMeaning, Stop } from './run-book.ts';
import type { Session } from './session.ts';

/** A jump back, and the stop. */
const INSTRUCTIONS_IN_A_DEAD_STOP = 2;

function isBackAtOnce({ halts, journal, machine, type }: Session): boolean {
  const { action, instructions = 0 } = journal.at(-1) ?? {};
  const isStarted = action?.type === 'press' && action.key === type.panel.startKey;
  const [before, now] = halts.slice(-2);
  return isStarted && before?.p === now?.p && machine.instructions - instructions <= INSTRUCTIONS_IN_A_DEAD_STOP;
}

/** That of the stop instruction, or of the one that follows it. */
function operationOf({ machine, type }: Session, isNext = false): string {
  const read = (at: number) => type.disassemble((address) => machine.peek(address % machine.storageWords), at);
  const stop = read(machine.instructionAddress);
  return (isNext ? read(machine.instructionAddress + stop.length) : stop).text.split(/[\s,]/)[0];
}

export function isAtStop(
  session: Session,
  { p, a, label, operation, notP, backBy, waiting, halted, idle }: Stop,
): boolean {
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
    ![notP].flat().includes(session.p) &&
    fits(backBy, (each) => isBackAtOnce(session) && each === operationOf(session, true)) &&
    fits(operation, (each) => each === operationOf(session)) &&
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
