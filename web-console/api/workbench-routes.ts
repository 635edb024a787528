/** The workbench. Each job has a thread, and leaves nothing behind. */
import * as z from 'zod';
import { InputError } from '../../common/input-error.ts';
import type { StartThread } from '../../runs/thread.ts';
import { WORKBENCH_TOOLS, type WorkbenchJob, type WorkbenchReply } from '../../runs/workbench-job.ts';
import { LIMITS, tooSlow } from './limits.ts';
import { type Asked, checked, get, type Route } from './route.ts';

const MOST_FILES = 2;
/** Both are published. */
const PATHS = ['workbench/:tool', 'bench/:tool'];

const toolSchema = z.object({ tool: z.enum(WORKBENCH_TOOLS) });

function work(startThread: StartThread, job: WorkbenchJob): Promise<WorkbenchReply> {
  return new Promise((resolve, reject) => {
    let reply: WorkbenchReply | undefined;
    const thread = startThread<WorkbenchReply>({
      onMessage(message) {
        reply = message;
        thread.stop();
      },
      onEnd(failure) {
        clearTimeout(deadline);
        if (reply) resolve(reply);
        else reject(failure ?? tooSlow(LIMITS.jobMinutes));
      },
    });
    const deadline = setTimeout(() => thread.stop(), LIMITS.jobMinutes * 60_000);
    thread.post(job);
  });
}

async function jobOf({ given, form = [] }: Asked): Promise<WorkbenchJob> {
  const { tool } = checked(toolSchema, given);
  const fields = new Map<string, string>();
  const files: WorkbenchJob['files'][number][] = [];
  for await (const part of form) {
    if ('value' in part) fields.set(part.field, part.value);
    else if (files.length < MOST_FILES) files.push({ name: part.file.name, bytes: await part.file.bytes() });
    else throw new InputError(`A tool takes at most ${MOST_FILES} files.`);
  }
  return { tool, fields: Object.fromEntries(fields), files };
}

export function workbenchRoutes(startThread: StartThread): Route[] {
  let working = 0;

  /** A job is not so much as read while the workbench is busy. */
  async function answer(job: () => Promise<WorkbenchJob>) {
    if (working >= LIMITS.workbenchJobs) throw new InputError('The workbench is busy. Try again in a moment.');
    working++;
    try {
      const reply = await work(startThread, await job());
      if ('refusal' in reply) throw new InputError(reply.refusal);
      return reply;
    } finally {
      working--;
    }
  }

  return [
    ...PATHS.map((path): Route => ({ method: 'POST', path, answer: (asked) => answer(() => jobOf(asked)) })),
    get('sample-tapes/:name', z.object({ name: z.string() }), (fields) =>
      answer(async () => ({ tool: 'sample', fields, files: [] })),
    ),
  ];
}
