import { createRequire } from 'node:module';
import { Piscina } from 'piscina';
import { LIMITS } from '../../limits.js';
import { Refusal } from '../refusal.js';
import type { Tasks } from './thread.js';

/** A Buffer comes back from a thread as a plain array of bytes. */
type Result<Task extends keyof Tasks> =
  Awaited<ReturnType<Tasks[Task]>> extends Uint8Array
    ? Uint8Array
    : Awaited<ReturnType<Tasks[Task]>>;

// Apart from the solver's threads, so that strangers who ask for posters never hold up an edit.
let pool: Piscina | undefined;

/** Writes a file on a thread, which keeps the API answering meanwhile. */
export async function onThread<Task extends keyof Tasks>(
  task: Task,
  ...args: Parameters<Tasks[Task]>
): Promise<Result<Task>> {
  pool ??= new Piscina({
    filename: createRequire(import.meta.url).resolve('#exporting-thread'),
    minThreads: 0,
    maxThreads: 2,
    idleTimeout: 60_000,
  });
  if (pool.queueSize >= LIMITS.waitingFiles) {
    const message = 'Too many files are being written. Try again in a minute.';
    throw new Refusal([{ code: 'RATE_LIMITED', message, field: [] }]);
  }
  return (await pool.run({ task, args })) as Result<Task>;
}
