import { Piscina } from 'piscina';
import { compiledUrl } from '../../package-root.js';
import { Refusal, type UserError } from '../refusal.js';
import { threadReasons, type Remedy } from './reasons.js';
import { pack, unpack } from './shared-values.js';
import type { Reply, Request } from './worker.js';

interface PoolOptions {
  minThreads?: number;
  maxThreads: number;
  /** For a task, its wait included. One that takes longer is ended with its thread. */
  mostSeconds: number;
  mostWaiting?: number;
  remedy: Remedy;
}

/** How a task's failure points into the caller's input. */
export interface Blame {
  field?: UserError['field'];
  /** Words the `faults` of an error that the task throws. */
  errorsOf?: (faults: never[]) => UserError[];
}

type Task = (...args: never[]) => unknown;

/** A Buffer comes back from a thread as a plain array of bytes. */
type Returned<Value> = Value extends Uint8Array ? Uint8Array : Value;

/** Calls a function of a module on a thread. It must take and return plain data. */
export type TaskRunner<Module, Extra = Blame> = <Name extends keyof Module & string>(
  name: Name,
  args: Parameters<Extract<Module[Name], Task>>,
  extra?: Extra,
) => Promise<Returned<Awaited<ReturnType<Extract<Module[Name], Task>>>>>;

/** Does work on threads, which keeps the API answering meanwhile. They start when first needed. */
export class ThreadPool {
  private piscina?: Piscina;

  constructor(private readonly options: PoolOptions) {}

  /** Starts every thread now and keeps it. Each imports the module `warmUp` before any task. */
  startAll(warmUp: URL): void {
    this.start(this.options.maxThreads, compiledUrl(warmUp));
  }

  /** Only the threads load the module at `url`, so the caller imports no more than its type. */
  tasksOf<Module>(url: URL): TaskRunner<Module> {
    const module = compiledUrl(url);
    return (name, args, blame = {}) =>
      this.run({ module, name, args: args.map(pack) }, blame) as Promise<never>;
  }

  private start(minThreads = this.options.minThreads ?? 0, warmUp?: string): Piscina {
    return (this.piscina ??= new Piscina({
      filename: compiledUrl(new URL('./worker.js', import.meta.url)),
      minThreads,
      maxThreads: this.options.maxThreads,
      idleTimeout: 60_000,
      workerData: { warmUp },
    }));
  }

  private async run(request: Request, { field = [], errorsOf }: Blame): Promise<unknown> {
    const { mostSeconds: seconds, mostWaiting = Infinity, remedy } = this.options;
    const piscina = this.start();
    if (piscina.queueSize >= mostWaiting) {
      throw new Refusal([{ code: 'RATE_LIMITED', field: [], ...threadReasons.TOO_MANY_TASKS() }]);
    }
    const signal = AbortSignal.timeout(1000 * seconds);
    const reply = (await piscina.run(request, { signal }).catch((error: unknown) => {
      const isOutOfMemory = (error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY';
      if (!signal.aborted && !isOutOfMemory) throw error;
      const reason = isOutOfMemory
        ? threadReasons.TASK_OUT_OF_MEMORY({ remedy })
        : threadReasons.TASK_TOO_SLOW({ seconds, remedy });
      throw new Refusal([{ code: 'TOO_LARGE', field, ...reason }]);
    })) as Reply;
    if ('result' in reply) return unpack(reply.result);
    if (errorsOf) throw new Refusal(errorsOf(reply.faults as never[]));
    throw new Error(`${request.name} failed: ${JSON.stringify(reply.faults)}`);
  }
}
