/** The workbench. Each job has a worker thread, and leaves nothing behind. */
import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import * as z from 'zod';
import { InputError } from '../../common/input-error.ts';
import { PACKAGE_ROOT } from '../../runs/node/package.ts';
import type { WorkbenchJob } from '../../runs/workbench.ts';
import { type Finding, type Product, WORKBENCH_TOOLS } from '../../runs/workbench.ts';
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

export const workbenchRoutes: FastifyPluginAsyncZod = async (server) => {
  let working = 0;
  const params = z.object({ tool: z.enum(WORKBENCH_TOOLS) });
  for (const path of PATHS)
    server.post(path, { schema: { params } }, async (request, reply) => {
      if (working >= LIMITS.workbenchJobs) throw new InputError('The workbench is busy. Try again in a moment.');
      working++;
      try {
        const fields = new Map<string, string>();
        const files: WorkbenchJob['files'][number][] = [];
        for await (const part of request.parts({ limits: { files: MOST_FILES } })) {
          if (part.type === 'file') files.push({ name: part.filename, bytes: await bytesOf(part) });
          else fields.set(part.fieldname, String(part.value));
        }
        const answer = await work({ tool: request.params.tool, fields: Object.fromEntries(fields), files });
        if (!('bytes' in answer)) return answer;
        const warnings = answer.warnings.map((warning) => ['warning', warning]);
        return attach(reply.header('tapeworks-warnings', String(new URLSearchParams(warnings))), answer);
      } finally {
        working--;
      }
    });
};
