/** Addresses in a room's storage, as a person types them and as the debugger shows them. */
import { closest, distance } from 'fastest-levenshtein';
import { InputError } from '../../common/input-error.ts';
import type { Session } from '../../emulator/operator/session.ts';
import { labelsOf } from './labels.ts';
import type { Located, Sought } from './protocol.ts';

const MOST_SLIPS = 2;

const labelsIn = ({ program, type }: Session) => labelsOf(program, type.dialect);

const isOrdinary = (name: string) => !name.includes('.');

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

/** An address as the listing writes it, a number as the assembler does, or a symbol with perhaps + or - a number. */
export function addressOf(session: Session, text: string): number {
  const { type, machine, program } = session;
  const wanted = text.trim().toUpperCase();
  const [, name = wanted, offset = '0'] = /^(.+)([-+]\d+)$/.exec(wanted) ?? [];
  const symbol = labelsIn(session).byName.get(name)?.address ?? program?.symbols.get(name)?.value;
  const words = type.dialect.parseNumber(offset.replace(/^[-+]/, '')) ?? Number.NaN;
  const address =
    symbol === undefined
      ? (listedAs(session, wanted) ?? type.dialect.parseNumber(wanted))
      : symbol + (offset.startsWith('-') ? -words : words);
  if (address !== undefined && address >= 0 && address < machine.storageWords) return address;
  throw refusal(session, text, wanted);
}

/** A routine's first instruction goes by the routine's name, if it has none of its own. */
export function located(session: Session, address: number): Located {
  const { byAddress, returns } = labelsIn(session);
  const names = (at: number, equated: boolean) =>
    (byAddress.get(at) ?? []).filter(({ isEquated }) => isEquated === equated).map(({ name }) => name);
  const routines = returns.has(address - 1) ? names(address - 1, false).filter(isOrdinary) : [];
  const labels = [...names(address, false), ...routines.map((name) => `${name}+1`)];
  return {
    address,
    shown: session.type.dialect.formatAddress(address),
    labels,
    equated: labels.length > 0 ? [] : names(address, true),
  };
}

/** A routine may be named for the word that holds its return address, where no call would meet a breakpoint. */
export function locate(session: Session, text: string): Sought {
  const place = located(session, addressOf(session, text));
  const name = text.trim().toUpperCase();
  const isRoutine = labelsIn(session).returns.has(place.address) && place.labels.includes(name) && isOrdinary(name);
  return { ...place, breakAt: place.address + Number(isRoutine) };
}

export function workingStorage(session: Session): number {
  const address = labelsIn(session).workingStorage ?? 0;
  return address < session.machine.storageWords ? address : 0;
}
