import { createRequire } from 'node:module';
import { Piscina } from 'piscina';
import { Refusal, type UserError } from '../refusal.js';
import type { Reply, Tasks } from './tasks.js';

interface PoolOptions {
  /** The thread's module, by its name among the `imports` of package.json. */
  module: string;
  minThreads?: number;
  maxThreads: number;
  /** For a task, its wait included. One that takes longer is ended with its thread. */
  mostSeconds: number;
  /** What a caller can do about a task that needs too much time or memory. */
  remedy: string;
  mostWaiting?: number;
}

/** How a refusal points into the caller's input. */
interface Blame<Fault> {
  field?: UserError['field'];
  errorsOf?: (faults: Fault[]) => UserError[];
}

/** A Buffer comes back from a thread as a plain array of bytes. */
type Returned<Value> = Value extends Uint8Array ? Uint8Array : Value;
export type ResultOf<Task extends Tasks[string]> = Returned<Awaited<ReturnType<Task>>>;

/** Does work on threads, which keeps the API answering meanwhile. They start when first needed. */
export class ThreadPool<Known extends Tasks, Fault = never> {
  private piscina?: Piscina;

  constructor(private readonly options: PoolOptions) {}

  start(overrides: { minThreads?: number; argv?: string[] } = {}): Piscina {
    const { module, minThreads = 0, maxThreads } = this.options;
    return (this.piscina ??= new Piscina({
      filename: createRequire(import.meta.url).resolve(module),
      minThreads,
      maxThreads,
      idleTimeout: 60_000,
      ...overrides,
    }));
  }

  async run<Task extends keyof Known>(
    task: Task,
    args: Parameters<Known[Task]>,
    { field = [], errorsOf = () => [] }: Blame<Fault> = {},
  ): Promise<ResultOf<Known[Task]>> {
    const { mostSeconds, remedy, mostWaiting = Infinity } = this.options;
    const piscina = this.start();
    if (piscina.queueSize >= mostWaiting) {
      const message = 'The server has too much waiting to be done. Try again in a minute.';
      throw new Refusal([{ code: 'RATE_LIMITED', message, field: [] }]);
    }
    const signal = AbortSignal.timeout(1000 * mostSeconds);
    const reply = (await piscina.run({ task, args }, { signal }).catch((error: unknown) => {
      const isOutOfMemory = (error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY';
      if (!signal.aborted && !isOutOfMemory) throw error;
      const need = isOutOfMemory
        ? 'more memory than the server has'
        : `over ${mostSeconds} seconds`;
      throw new Refusal([{ code: 'TOO_LARGE', message: `This needs ${need}. ${remedy}`, field }]);
    })) as Reply<Fault>;
    if ('faults' in reply) throw new Refusal(errorsOf(reply.faults));
    return reply.result as ResultOf<Known[Task]>;
  }
}
