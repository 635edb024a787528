import type { AddressInfo } from 'node:net';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { InputError, messageOf } from '../../common/input-error.ts';
import { isLoopback } from '../../web-console/server/guard.ts';
import { buildServer } from '../../web-console/server/server.ts';
import { EXIT, say } from '../terminal.ts';

const USUAL_PORT = 1968;
const PORTS_TRIED = 20;

interface ServeOptions {
  readonly port?: number;
  readonly host: string;
  readonly data?: string;
  readonly origin?: readonly string[];
}

function giveWay(error: InputError): void {
  console.error(error.message);
  process.exit(EXIT.badInput);
}

export async function serve(options: ServeOptions): Promise<void> {
  const { host, data = join(homedir(), '.tapeworks') } = options;
  const server = await buildServer({ data, host, origins: options.origin, onDispossessed: giveWay });
  for (let port = options.port ?? USUAL_PORT; !server.server.listening; port++) {
    try {
      await server.listen({ port, host });
    } catch (error) {
      const isTaken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
      if (isTaken && options.port === undefined && port < USUAL_PORT + PORTS_TRIED) continue;
      await server.close();
      throw new InputError(
        `The console cannot listen on ${host}, port ${port}: ${isTaken ? 'it is in use' : messageOf(error)}.`,
      );
    }
  }
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => server.close());
  const { port } = server.server.address() as AddressInfo;
  say(`The Tapeworks console is at http://${host.includes(':') ? `[${host}]` : host}:${port}/`);
  if (!isLoopback(host)) console.error('Warning: anyone who can reach that address can open rooms.');
}
