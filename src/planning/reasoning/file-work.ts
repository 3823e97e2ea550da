import { createRequire } from 'node:module';
import { Piscina } from 'piscina';
import { fileRefusal } from '../importing/file-faults.js';
import type { UserError } from '../refusal.js';
import type { FileReply, FileTasks } from './file-thread.js';

const MOST_SECONDS = 180;

/** Apart from the solver's threads, so that a large file never holds up an edit. */
let pool: Piscina | undefined;

/**
 * Reads or writes a file on a thread, which keeps the API answering meanwhile. The file's faults
 * become a refusal at `field` of the caller's input.
 */
export async function workOnFile<Task extends keyof FileTasks>(
  task: Task,
  args: Parameters<FileTasks[Task]>,
  field: UserError['field'] = ['file'],
): Promise<Awaited<ReturnType<FileTasks[Task]>>> {
  pool ??= new Piscina({
    filename: createRequire(import.meta.url).resolve('#file-thread'),
    minThreads: 0,
    maxThreads: 2,
    idleTimeout: 60_000,
  });
  const signal = AbortSignal.timeout(1000 * MOST_SECONDS);
  const reply = (await pool.run({ task, args }, { signal }).catch((error: { code?: string }) => {
    if (!signal.aborted && error.code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error as Error;
    const message = 'The file needs more time or memory than the server has. Split it up.';
    return { faults: [{ message, isTooLarge: true }] };
  })) as FileReply;
  if ('faults' in reply) throw fileRefusal(reply.faults, field);
  return reply.result as Awaited<ReturnType<FileTasks[Task]>>;
}
