import type { FileFault } from '../../files/table/fault.js';
import { LIMITS } from '../../limits.js';
import { userErrorsOf } from '../file-faults.js';
import type { UserError } from '../refusal.js';
import { ThreadPool, type TaskRunner } from './pool.js';

/** Apart from the solver's threads, so that a large file never holds up an edit. */
const fileThreads = new ThreadPool({
  maxThreads: 2,
  mostSeconds: 180,
  mostWaiting: LIMITS.waitingFiles,
  remedy: 'SPLIT_FILE',
});

/**
 * The functions of a module that works on planners' files. A `FileError` becomes a refusal at the
 * given field of the caller's input.
 */
export function fileTasks<Module>(url: URL): TaskRunner<Module, UserError['field']> {
  const run = fileThreads.tasksOf<Module>(url);
  return (name, args, field = ['file']) =>
    run(name, args, { field, errorsOf: (faults: FileFault[]) => userErrorsOf(faults, field) });
}
