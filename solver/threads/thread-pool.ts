import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { travelTablesOf } from '../search/state/travel-tables.js';
import type { Report, Task, ThreadData, ThreadSetUp } from './messages.js';

type Done = Extract<Report, { kind: 'done' }>;

/** The search makes little garbage, so the engine's larger default would only take up memory. */
const RESOURCE_LIMITS = { maxYoungGenerationSizeMb: 6 };

/** The threads of one solve. Each does one task at a time, and is replaced if it fails. */
export class ThreadPool {
  private readonly workers: (Worker | undefined)[] = [];
  private started = 0;
  private isTerminated = false;

  constructor(
    private readonly setUp: Omit<ThreadSetUp, 'stream'>,
    readonly size: number,
  ) {}

  /** Never settles once the threadPool is terminated. */
  run(thread: number, task: Task, onReport: (report: Report) => void): Promise<Done> {
    return new Promise((resolve, reject) => {
      if (this.isTerminated) return;
      const worker = (this.workers[thread] ??= this.start(thread));
      const release = (): void =>
        void worker.off('message', onMessage).off('error', onError).off('exit', onExit);
      const onExit = (code: number): void =>
        onError(new Error(`Its thread ended with code ${code}.`));
      const onError = (error: Error): void => {
        release();
        this.workers[thread] = undefined;
        void worker.terminate();
        if (!this.isTerminated) reject(error);
      };
      const onMessage = (report: Report): void => {
        if (this.isTerminated) return;
        try {
          onReport(report);
        } catch (error) {
          return onError(error as Error);
        }
        if (report.kind !== 'done') return;
        release();
        resolve(report);
      };
      worker.on('message', onMessage).on('error', onError).on('exit', onExit).postMessage(task);
    });
  }

  /** Ends the threads wherever they are: HiGHS can go seconds without looking at its clock. */
  async terminate(): Promise<void> {
    this.isTerminated = true;
    await Promise.all(this.workers.flatMap((worker) => worker?.terminate() ?? []));
  }

  private start(thread: number): Worker {
    // Always the built file: a thread cannot load TypeScript, even when its parent did.
    const file = createRequire(import.meta.url).resolve('#solver-thread');
    const travelTables = travelTablesOf(this.setUp.instance);
    const workerData: ThreadData = { ...this.setUp, travelTables, stream: this.started++ };
    // A thread would otherwise inherit flags that are only for a main script, such as --eval.
    const worker = new Worker(file, { workerData, execArgv: [], resourceLimits: RESOURCE_LIMITS });
    // One that fails between two tasks would never answer the next.
    const forget = (): void => {
      if (this.workers[thread] === worker) this.workers[thread] = undefined;
    };
    return worker.on('error', forget).on('exit', forget);
  }
}
