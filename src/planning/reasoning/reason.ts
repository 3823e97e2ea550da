import { createRequire } from 'node:module';
import { Piscina } from 'piscina';
import { describeFault, type Fault } from '../../../solver/index.js';
import { Refusal, type UserError } from '../refusal.js';
import type { Reply, Tasks } from './thread.js';

/** No task should come near this. One that does is ended with its thread. */
const MOST_SECONDS = 60;

/** Clash finding takes seconds, so it has a thread of its own and never holds up an edit. */
const POOL_OPTIONS = {
  quick: { minThreads: 1, maxThreads: 2, idleTimeout: 60_000 },
  slow: { minThreads: 0, maxThreads: 1, idleTimeout: 60_000 },
};
const pools: Partial<Record<keyof typeof POOL_OPTIONS, Piscina>> = {};

function poolFor(kind: keyof typeof POOL_OPTIONS, overrides = {}): Piscina {
  const filename = createRequire(import.meta.url).resolve('#reasoning-thread');
  return (pools[kind] ??= new Piscina({ filename, ...POOL_OPTIONS[kind], ...overrides }));
}

/** Starts every quick thread now and keeps it, so that no edit meets a cold one. */
export function prepareReasoning(): void {
  poolFor('quick', { minThreads: POOL_OPTIONS.quick.maxThreads, argv: ['--rehearse'] });
}

/**
 * Calls a function of the solver library on a thread, which keeps the API answering meanwhile.
 * Its faults become a refusal; `fieldOf` says where in the caller's input each one lies.
 */
export async function reason<Task extends keyof Tasks>(
  task: Task,
  args: Parameters<Tasks[Task]>,
  fieldOf: (path: Fault['path']) => UserError['field'] = (path) => path,
): Promise<Awaited<ReturnType<Tasks[Task]>>> {
  const signal = AbortSignal.timeout(1000 * MOST_SECONDS);
  const pool = poolFor(task === 'findClash' || task === 'readTimetableFile' ? 'slow' : 'quick');
  const reply = (await pool.run({ task, args }, { signal }).catch((error: unknown) => {
    if (!signal.aborted) throw error;
    const message = `No answer was found within ${MOST_SECONDS} seconds. Ask less at once.`;
    throw new Refusal([{ code: 'TOO_LARGE', message, field: [] }]);
  })) as Reply;
  if ('result' in reply) return reply.result as Awaited<ReturnType<Tasks[Task]>>;
  throw new Refusal(
    reply.faults.map((fault) => {
      const field = fieldOf(fault.path);
      const message = describeFault({ ...fault, path: field.length > 0 ? field : ['input'] });
      return { code: 'INVALID', message, field };
    }),
  );
}
