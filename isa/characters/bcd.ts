/**
 * Binary-coded decimal. The internal code is what core holds and odd-parity tape carries; the external code is what
 * even-parity tape carries. IBM and CDC agree on the 47 FORTRAN characters and differ on the rest.
 */
import { SixBitCode } from './six-bit-code.ts';

export const BCD_BLANK = 0o60;

export const IBM_BCD = new SixBitCode('IBM BCD', '0123456789^=\':>{+ABCDEFGHI?.)[<}-JKLMNOPQR!$*];_ /STUVWXYZ|,(~\\"', {
  '#': '=',
  '@': "'",
  '&': '+',
  '%': '(',
});

export const CDC_BCD = new SixBitCode('CDC BCD', '0123456789:="@%[+ABCDEFGHI<.)\\^;-JKLMNOPQR!$*\'?> /STUVWXYZ],(_#&');

/** Turns an internal code into the external one. The same rule turns it back. */
export function recodeBcd(code: number): number {
  if (code === 0) return 0o12;
  if (code === 0o12) return 0;
  return code & 0o20 ? code ^ 0o40 : code;
}

export function externalCode(internal: SixBitCode): SixBitCode {
  const graphics = Array.from({ length: 64 }, (_, code) => internal.graphics[recodeBcd(code)]).join('');
  return new SixBitCode(`${internal.name}, tape code`, graphics, internal.aliases);
}
