import { LIMITS } from '../../limits.js';
import { ThreadPool, type ResultOf } from '../reasoning/pool.js';
import type { Tasks } from './thread.js';

/** A pool of its own, so that strangers who ask for posters hold up no edit and no import. */
const pool = new ThreadPool<Tasks>({
  module: '#exporting-thread',
  maxThreads: 2,
  mostSeconds: 180,
  remedy: 'Choose fewer dates, a depot or a vehicle.',
  mostWaiting: LIMITS.waitingFiles,
});

export const onThread = <Task extends keyof Tasks>(
  task: Task,
  ...args: Parameters<Tasks[Task]>
): Promise<ResultOf<Tasks[Task]>> => pool.run(task, args);
