/** Addresses in a room's storage, as a person types them and as the debugger shows them. */
import { closest, distance } from 'fastest-levenshtein';
import { InputError } from '../../common/input-error.ts';
import type { Session } from '../../emulator/operator/session.ts';
import { labelsOf } from './labels.ts';
import type { Located } from './protocol.ts';

const MOST_SLIPS = 2;

const labelsIn = ({ program, type }: Session) => labelsOf(program, type.dialect);

/** Leading zeros may be left out, and so may a bank's colon. */
function listedAs({ type, machine }: Session, wanted: string): number | undefined {
  if (!/^\d+(:\d+)?$/.test(wanted)) return undefined;
  const bare = (shown: string) => (wanted.includes(':') ? shown : shown.replace(':', '')).replace(/\b0+(?=\d)/g, '');
  const sought = bare(wanted);
  for (let address = 0; address < machine.storageWords; address++) {
    if (bare(type.dialect.formatAddress(address)) === sought) return address;
  }
  return undefined;
}

function refusal(session: Session, text: string, wanted: string): InputError {
  const { formatAddress } = session.type.dialect;
  const names = [...labelsIn(session).byName.keys()];
  const nearest = names.length > 0 && /^\D/.test(wanted) ? closest(wanted, names) : undefined;
  const hint =
    nearest && nearest !== wanted && distance(wanted, nearest) <= MOST_SLIPS
      ? `Did you mean ${nearest}?`
      : `Addresses run from ${formatAddress(0)} to ${formatAddress(session.machine.storageWords - 1)}.`;
  return new InputError(`"${text}" is neither an address in storage nor a symbol of the program. ${hint}`);
}

/** An address as the listing writes it, a symbol of the program, or else a number as its assembler writes one. */
export function addressOf(session: Session, text: string): number {
  const { type, machine, program } = session;
  const wanted = text.trim().toUpperCase();
  const address =
    listedAs(session, wanted) ??
    labelsIn(session).byName.get(wanted)?.address ??
    program?.symbols.get(wanted)?.value ??
    type.dialect.parseNumber(wanted);
  if (address !== undefined && address >= 0 && address < machine.storageWords) return address;
  throw refusal(session, text, wanted);
}

export function located(session: Session, address: number): Located {
  const all = labelsIn(session).byAddress.get(address) ?? [];
  const labels = all.filter(({ isEquated }) => !isEquated).map(({ name }) => name);
  return {
    address,
    shown: session.type.dialect.formatAddress(address),
    labels,
    equated: labels.length > 0 ? [] : all.map(({ name }) => name),
  };
}

export function workingStorage(session: Session): number {
  const address = labelsIn(session).workingStorage ?? 0;
  return address < session.machine.storageWords ? address : 0;
}
