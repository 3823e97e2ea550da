import { LIMITS } from '../../limits.js';
import { ThreadPool } from '../threads/pool.js';
import type * as Tasks from './thread.js';

/** A pool of its own, so that strangers who ask for posters hold up no edit and no import. */
const pool = new ThreadPool({
  maxThreads: 2,
  mostSeconds: 180,
  mostWaiting: LIMITS.waitingFiles,
  remedy: 'NARROW_EXPORT',
});

const run = pool.tasksOf<typeof Tasks>(new URL('./thread.js', import.meta.url));

export const onThread = <Name extends keyof typeof Tasks>(
  name: Name,
  ...args: Parameters<typeof run<Name>>[1]
): ReturnType<typeof run<Name>> => run(name, args);
