/** Emulated time, in whole nanoseconds. A double holds it exactly for 104 days; never give it to a 32-bit operator. */
export type Nanoseconds = number & { readonly unit?: 'emulated nanoseconds' };

export const MICROSECOND: Nanoseconds = 1e3;
export const MILLISECOND: Nanoseconds = 1e6;
export const SECOND: Nanoseconds = 1e9;
export const MINUTE: Nanoseconds = 60 * SECOND;
export const HOUR: Nanoseconds = 60 * MINUTE;
export const NEVER: Nanoseconds = Number.POSITIVE_INFINITY;

export function seconds(count: number): Nanoseconds {
  return Math.round(count * SECOND);
}

/** As a person would say it: 20 s, 7 min, 4 h 44 min. */
export function formatLength(time: Nanoseconds): string {
  if (time < 99.5 * SECOND) return `${Math.max(1, Math.round(time / SECOND))} s`;
  const minutes = Math.round(time / MINUTE);
  if (minutes < 60) return `${minutes} min`;
  return `${Math.floor(minutes / 60)} h${minutes % 60 === 0 ? '' : ` ${minutes % 60} min`}`;
}

/** Hours, minutes and seconds: 1:07:05. */
export function formatClock(time: Nanoseconds): string {
  const twoDigits = (unit: Nanoseconds) => String(Math.floor(time / unit) % 60).padStart(2, '0');
  return `${Math.floor(time / HOUR)}:${twoDigits(MINUTE)}:${twoDigits(SECOND)}`;
}
