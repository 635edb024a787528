/** The workbench. Each job has a worker thread, and leaves nothing behind. */
import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import * as z from 'zod';
import { InputError } from '../../common/input-error.ts';
import { PACKAGE_ROOT } from '../../runs/node/package.ts';
import { listSampleTapes } from '../../runs/sample-tapes.ts';
import { type Finding, type Product, WORKBENCH_TOOLS, type WorkbenchJob } from '../../runs/workbench.ts';
import { LIMITS } from './limits.ts';
import { attach, bytesOf } from './transfer.ts';

const MOST_FILES = 2;
/** Both are published. */
const PATHS = ['/api/workbench/:tool', '/api/bench/:tool'];

async function work(job: WorkbenchJob): Promise<Finding | Product> {
  const worker = new Worker(join(PACKAGE_ROOT, 'dist/workbench.js'), {
    workerData: job,
    resourceLimits: { maxOldGenerationSizeMb: LIMITS.megabytesARoom },
  });
  const signal = AbortSignal.timeout(LIMITS.workbenchMinutes * 60_000);
  try {
    const [answer] = (await once(worker, 'message', { signal })) as [Finding | Product | { refusal: string }];
    if ('refusal' in answer) throw new InputError(answer.refusal);
    return answer;
  } catch (error) {
    throw signal.aborted
      ? new InputError(`It was not done in ${LIMITS.workbenchMinutes} minutes. Use the tapeworks command.`)
      : error;
  } finally {
    await worker.terminate();
  }
}

async function formOf(request: FastifyRequest): Promise<Omit<WorkbenchJob, 'tool'>> {
  const fields = new Map<string, string>();
  const files: WorkbenchJob['files'][number][] = [];
  for await (const part of request.parts({ limits: { files: MOST_FILES } })) {
    if (part.type === 'file') files.push({ name: part.filename, bytes: await bytesOf(part) });
    else fields.set(part.fieldname, String(part.value));
  }
  return { fields: Object.fromEntries(fields), files };
}

export const workbenchRoutes: FastifyPluginAsyncZod = async (server) => {
  let working = 0;

  /** A job is not so much as read while the workbench is busy. */
  async function answer(reply: FastifyReply, job: () => Promise<WorkbenchJob>) {
    if (working >= LIMITS.workbenchJobs) throw new InputError('The workbench is busy. Try again in a moment.');
    working++;
    try {
      const made = await work(await job());
      if (!('bytes' in made)) return made;
      const warnings = made.warnings.map((warning) => ['warning', warning]);
      return attach(reply.header('tapeworks-warnings', String(new URLSearchParams(warnings))), made);
    } finally {
      working--;
    }
  }

  const params = z.object({ tool: z.enum(WORKBENCH_TOOLS) });
  for (const path of PATHS)
    server.post(path, { schema: { params } }, (request, reply) =>
      answer(reply, async () => ({ tool: request.params.tool, ...(await formOf(request)) })),
    );

  server.get('/api/sample-tapes', listSampleTapes);

  server.get('/api/sample-tapes/:name', { schema: { params: z.object({ name: z.string() }) } }, (request, reply) =>
    answer(reply, async () => ({ tool: 'sample', fields: { name: request.params.name }, files: [] })),
  );
};
