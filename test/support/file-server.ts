// The site, and a plain file server for it: a sub-folder, a type for each file, and no other header.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { COMMAND } from './folder.ts';

const SUB_FOLDER = '/museum/tape works/';
const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

export function writeSite(folder) {
  execFileSync('node', [COMMAND, 'site', '--out', folder]);
  return folder;
}

/** `sent` has each request's method, path and answer. `folder` can be changed, and while `isDown` nothing is answered. */
export async function serveFiles(folder) {
  const server = createServer(async ({ method, url, socket }, response) => {
    if (host.isDown) return socket.destroy();
    const path = decodeURIComponent(new URL(url, host.address).pathname).replace(/\/$/, '/index.html');
    const file = path.startsWith(SUB_FOLDER) && join(host.folder, path.slice(SUB_FOLDER.length));
    const body = await readFile(file).catch(() => undefined);
    host.sent.push({ method, url, body });
    response.writeHead(body ? 200 : 404, { 'content-type': TYPES[extname(path)] ?? 'application/octet-stream' });
    response.end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host = {
    folder,
    address: `http://127.0.0.1:${server.address().port}${encodeURI(SUB_FOLDER)}`,
    sent: [],
    isDown: false,
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
  return host;
}
