import type { FileFault } from '../../files/table/fault.js';
import { LIMITS } from '../../limits.js';
import { userErrorsOf } from '../importing/file-faults.js';
import type { UserError } from '../refusal.js';
import type { FileTasks } from './file-thread.js';
import { ThreadPool, type ResultOf } from './pool.js';

/** Apart from the solver's threads, so that a large file never holds up an edit. */
const pool = new ThreadPool<FileTasks, FileFault>({
  module: '#file-thread',
  maxThreads: 2,
  mostSeconds: 180,
  remedy: 'Split it up.',
  mostWaiting: LIMITS.waitingFiles,
});

/** Works on a planner's file. Its faults become a refusal at `field` of the caller's input. */
export const workOnFile = <Task extends keyof FileTasks>(
  task: Task,
  args: Parameters<FileTasks[Task]>,
  field: UserError['field'] = ['file'],
): Promise<ResultOf<FileTasks[Task]>> =>
  pool.run(task, args, { field, errorsOf: (faults) => userErrorsOf(faults, field) });
