/** A reference desk's worker thread. Replies leave as text, so that the server's own thread only passes them on. */
import './package.ts';
import { parentPort } from 'node:worker_threads';
import { Desk } from '../reference-desk/desk.ts';

const desk = new Desk((reply) =>
  parentPort?.postMessage({ text: JSON.stringify(reply), isLast: !('progress' in reply) }),
);
parentPort?.on('message', (message) => desk.receive(message));
