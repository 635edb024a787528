/** The C-10 order code, as the assembler and the disassembler see it. */
import type { Disassembly } from '../assembler/dialect.ts';
import { codesOf, XS3 } from './characters.ts';

const WITH_ADDRESS = /^([ASD][-0]|[MNPBLFCHJGEVWYZUR1]0|[QT]\d|[345][-\d]|7[-1-9])$/;
const WITHOUT_ADDRESS = /^(X[-0]|[K,90]0|[-.;0][1-9]|[1268][-1-9])$/;

/** `code` is an order's first two characters. */
export const takesAddress = (code: string) => WITH_ADDRESS.test(code);
export const isOrder = (code: string) => takesAddress(code) || WITHOUT_ADDRESS.test(code);

export function disassemble(peek: (address: number) => bigint, address: number): Disassembly {
  const word = XS3.decode(codesOf(peek(address)));
  const orders = [word.slice(0, 6), word.slice(6)].map((order) => {
    const [code, digits] = [order.slice(0, 2), order.slice(3)];
    if (!isOrder(code) || !/^..0\d{3}$/.test(order)) return undefined;
    const name = code.replace(/^([A-Z,])0$/, '$1');
    return takesAddress(code) || digits !== '000' ? `${name} ${digits}` : name;
  });
  return { text: orders.includes(undefined) ? `WORD "${word.replaceAll('"', '""')}"` : orders.join('  '), length: 1 };
}
