/** Runs in folders on the host: written under a lock, and opened again. */
import { statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Store } from '../../common/store.ts';
import { type Archive, zipArchive } from '../archive.ts';
import type { Job } from '../job.ts';
import { runIn } from '../output-folder.ts';
import { RECORD_FILE } from '../record.ts';
import type { Ending } from '../recorder.ts';
import { type Attendance, runJob } from '../run-job.ts';
import { onFile } from './files.ts';
import { FolderStore } from './folder-store.ts';
import { lockFolder } from './lock.ts';
import { hostFile, type OwnFiles } from './own-files.ts';
import { startReelThread } from './threads.ts';

/** Gives `work` the folder to itself. */
export async function inOutputFolder<Result>(folder: string, work: (store: Store) => Promise<Result>): Promise<Result> {
  const store = new FolderStore(folder);
  const lock = await lockFolder(folder, 'Wait for it, or choose another folder.', (error) => store.shut(error));
  try {
    return await work(store);
  } finally {
    lock.release();
  }
}

/** `inputs` are the files that the job was made from. */
export function runInFolder(job: Job, folder: string, inputs: OwnFiles, attendance: Attendance): Promise<Ending> {
  const protect = (path: string) => inputs.protect(path);
  return inOutputFolder(folder, (store) => runJob(job, store, { ...attendance, protect, nextTurn, startReelThread }));
}

/** `path` is the run's folder, its record.json, or a zip. */
export function openArchive(path: string): Archive {
  const isFolder = onFile(path, () => statSync(path).isDirectory());
  if (!isFolder && basename(path) !== RECORD_FILE) return zipArchive(hostFile(path));
  return runIn(new FolderStore(isFolder ? path : dirname(path)));
}
