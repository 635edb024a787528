/**
 * One process at a time in a folder. Each that wants it makes an empty file, whose name says who made it, and has
 * the folder if it then sees no other living process's. No two share a file's name, so clearing a stale lock cannot
 * remove a fresh one. On this computer, a dead process's file is removed at once, and a suspended one keeps its lock.
 */
import { randomBytes, randomInt } from 'node:crypto';
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { hostname, uptime } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { StoreError } from '../../common/store.ts';
import { sha256 } from '../hash.ts';
import { onFile } from './files.ts';

const LOCK_NAME = /^\.tapeworks-lock-(\w+)-(\d+)-(\d*)-\w+$/;
const TRIES = 6;
/** A process on another computer, or in another container, is known to be alive only by touching its file. */
const MILLISECONDS_BETWEEN_TOUCHES = 3000;
const STALE_MILLISECONDS = 30_000;

export interface Lock {
  release(): void;
}

function ifKnown(read: () => string): string {
  try {
    return read();
  } catch {
    return '';
  }
}

/** Within one place, a process's number means one process. */
const place = () => sha256(hostname() + ifKnown(() => readlinkSync('/proc/self/ns/pid'))).slice(0, 8);

/** Where the system says them: a process's state, and when it began, which tells it from a later one of its number. */
function lifeOf(pid: number): { state?: string; began: string } {
  const fields = ifKnown(() => readFileSync(`/proc/${pid}/stat`, 'utf8'))
    .replace(/^.*\) /s, '')
    .split(' ');
  return { state: fields[0], began: fields[19] ?? '' };
}

function exists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Who holds a lock file, in words. Undefined if nobody now does. */
function holderOf(folder: string, name: string): string | undefined {
  const [, madeIn, pid, began] = LOCK_NAME.exec(name) ?? [];
  const age = Date.now() - (statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0);
  if (madeIn !== place()) {
    const wait = `if that has stopped, try again in ${STALE_MILLISECONDS / 1000} seconds`;
    return age < STALE_MILLISECONDS ? `on another computer or in another container; ${wait}` : undefined;
  }
  const life = lifeOf(Number(pid));
  const isSame = life.began === '' ? age < uptime() * 1000 : life.began === began && life.state !== 'Z';
  return exists(Number(pid)) && isSame ? `process ${pid}` : undefined;
}

/** Gives the rival that has the folder, or else undefined, having made the file `ours`. */
function contend(folder: string, ours: string): string | undefined {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, ours), '');
  for (const name of readdirSync(folder).filter((each) => each !== ours && LOCK_NAME.test(each))) {
    const holder = holderOf(folder, name);
    rmSync(join(folder, holder ? ours : name), { force: true });
    if (holder) return holder;
  }
  return undefined;
}

const inUse = (folder: string, holder: string, advice: string) =>
  new StoreError(`${folder}: this folder is in use by another Tapeworks (${holder}). ${advice}`);

/** `lost` is called if a process elsewhere took this one for dead, as it may after a sleep, and has the folder. */
export async function lockFolder(folder: string, advice: string, lost: (error: StoreError) => void): Promise<Lock> {
  const ours = `.tapeworks-lock-${place()}-${process.pid}-${lifeOf(process.pid).began}-${randomBytes(4).toString('hex')}`;
  for (let tries = 1; ; tries++) {
    const holder = onFile(folder, () => contend(folder, ours));
    if (holder === undefined) break;
    if (tries === TRIES) throw inUse(folder, holder, advice);
    // Two that come together both give way, and then one is sooner.
    await pause(randomInt(5, 50));
  }
  const touch = () => {
    try {
      utimesSync(join(folder, ours), new Date(), new Date());
    } catch {
      const holder = ifKnown(() => contend(folder, ours) ?? '');
      if (holder) lost(inUse(folder, holder, advice));
    }
  };
  const toucher = setInterval(touch, MILLISECONDS_BETWEEN_TOUCHES).unref();
  return {
    release() {
      clearInterval(toucher);
      onFile(folder, () => rmSync(join(folder, ours), { force: true }));
    },
  };
}
