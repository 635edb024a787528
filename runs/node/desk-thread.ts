/** A reference desk's worker thread. */
import './package.ts';
import { parentPort } from 'node:worker_threads';
import { Desk } from '../reference-desk/desk.ts';
import { asText } from '../reference-desk/protocol.ts';

const desk = new Desk((reply) => parentPort?.postMessage(asText(reply)));
parentPort?.on('message', (message) => desk.receive(message));
