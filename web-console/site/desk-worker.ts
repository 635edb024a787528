/** A reference desk's Web Worker. */
import './package.ts';
import { Desk } from '../../runs/reference-desk/desk.ts';
import { asText } from '../../runs/reference-desk/protocol.ts';

const desk = new Desk((reply) => postMessage(asText(reply)));
addEventListener('message', ({ data }) => desk.receive(data));
