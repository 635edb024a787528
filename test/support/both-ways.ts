// A run made in a browser, set beside the command's.
import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { unzipSync, zipSync } from 'fflate';
import { newFolder } from './folder.ts';

export const REPRODUCED = 'Its tapes and pages have come out as its record lists them.';

function inScratch(work) {
  const place = newFolder();
  try {
    return work(place);
  } finally {
    place.remove();
  }
}

const made = new Map();

/** A sample run, made once by the command. Its folder is zipped as a person would zip it. */
export function commandsRun(run) {
  const make = ({ tapeworks, path, read }) => {
    tapeworks('run', run, '--out', 'out');
    const record = JSON.parse(read('out/record.json'));
    const names = ['record.json', ...[...record.inputs, ...record.outputs, ...record.papers].map(({ file }) => file)];
    const files = Object.fromEntries(names.map((file) => [file, readFileSync(path(`out/${file}`))]));
    const zip = Buffer.from(zipSync({ out: files }, { level: 1 }));
    return { record, files, zip, hits: parse(files['answers.csv'] ?? '', { columns: true }) };
  };
  if (!made.has(run)) made.set(run, inScratch(make));
  return made.get(run);
}

/** Those of the command's outputs, and its answers, that a room's zip does not have byte for byte. */
export function differences(run, zip) {
  const [{ record, files }, ours] = [commandsRun(run), unzipSync(zip)];
  const compared = [...record.outputs, ...record.papers.filter(({ file }) => file === 'answers.csv')];
  if (record.status !== 'done' || compared.length === 0) throw new Error(`The command did not make ${run}.`);
  return compared.map(({ file }) => file).filter((file) => !ours[file] || !files[file].equals(ours[file]));
}

/** What the command says of a zip. */
export const replayedByCommand = (zip) =>
  inScratch(({ tapeworks, write }) => {
    write('run.zip', zip);
    return tapeworks('replay', 'run.zip').stdout;
  });
