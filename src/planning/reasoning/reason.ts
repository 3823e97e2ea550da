import { describeFault, type Fault } from '../../../solver/index.js';
import type { UserError } from '../refusal.js';
import { ThreadPool, type ResultOf } from './pool.js';
import type { Tasks } from './thread.js';

const OPTIONS = { module: '#reasoning-thread', mostSeconds: 60, remedy: 'Ask less at once.' };
const QUICK_THREADS = 2;

const quick = new ThreadPool<Tasks, Fault>({
  ...OPTIONS,
  minThreads: 1,
  maxThreads: QUICK_THREADS,
});
/** Clash finding takes seconds, so it has a thread of its own and never holds up an edit. */
const slow = new ThreadPool<Tasks, Fault>({ ...OPTIONS, maxThreads: 1 });

/** Starts every quick thread now and keeps it, so that no edit meets a cold one. */
export function prepareReasoning(): void {
  quick.start({ minThreads: QUICK_THREADS, argv: ['--rehearse'] });
}

/**
 * Calls a function of the solver library on a thread. Its faults become a refusal; `fieldOf` says
 * where in the caller's input each one lies.
 */
export function reason<Task extends keyof Tasks>(
  task: Task,
  args: Parameters<Tasks[Task]>,
  fieldOf: (path: Fault['path']) => UserError['field'] = (path) => path,
): Promise<ResultOf<Tasks[Task]>> {
  const errorOf = (fault: Fault): UserError => {
    const field = fieldOf(fault.path);
    const message = describeFault({ ...fault, path: field.length > 0 ? field : ['input'] });
    return { code: 'INVALID', message, field };
  };
  const pool = task === 'findClash' ? slow : quick;
  return pool.run(task, args, { errorsOf: (faults) => faults.map(errorOf) });
}
