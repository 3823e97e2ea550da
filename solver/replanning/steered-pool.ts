import type { Instance } from '../model/instance.js';
import { betterOf, type Schedule } from '../model/schedule.js';
import type { Report, Task, ThreadSetUp } from '../threads/messages.js';
import { ThreadPool } from '../threads/thread-pool.js';
import type { FormerPlan } from './former-plan.js';

/**
 * What the search takes a visit on a new day to cost. Many plans are about as short, so this much
 * moves fewer lenders for next to nothing.
 */
const STEERING_MINUTES = 1.5;
/** Past this many lenders a search is too hurried to win back what the price costs, so it is lowered. */
const MOST_LENDERS_STEERED = 300;
/** A move that saves a whole period is always made. */
const MOST_STEERING_PERIODS = 0.4;

const SEARCH_TASKS: Task['kind'][] = ['construct', 'anneal', 'share-pool'];

/**
 * Threads whose searches lean towards the former days. The solve still judges their plans by prize
 * and cost alone. HiGHS runs on threads that know no price, so that its bounds and proofs hold.
 */
export class SteeredPool extends ThreadPool {
  /** The best of the steered searches, counting the price. */
  steeredBest: Schedule | undefined;

  private readonly steered: Instance;
  private readonly searchers: ThreadPool;
  /** By thread. */
  private readonly hotAnneals: number[] = [];

  constructor(
    setUp: Omit<ThreadSetUp, 'stream'>,
    size: number,
    private readonly former: FormerPlan,
  ) {
    super(setUp, size);
    const { clock, lenders } = former.problem;
    const minutes =
      STEERING_MINUTES * Math.sqrt(Math.min(1, MOST_LENDERS_STEERED / lenders.length));
    const price = Math.min(MOST_STEERING_PERIODS, minutes / (clock?.periodMinutes ?? 1));
    this.steered = former.priced(price, true);
    this.searchers = new ThreadPool({ ...setUp, instance: this.steered }, size);
  }

  override async run(
    thread: number,
    task: Task,
    onReport: (report: Report) => void,
  ): ReturnType<ThreadPool['run']> {
    if (!SEARCH_TASKS.includes(task.kind)) return super.run(thread, task, onReport);
    const done = await this.searchers.run(thread, this.prepare(thread, task), onReport);
    const { schedule } = done.outcome;
    if (schedule) this.steeredBest = betterOf(this.steered, this.steeredBest ?? schedule, schedule);
    return done;
  }

  override async terminate(): Promise<void> {
    await Promise.all([super.terminate(), this.searchers.terminate()]);
  }

  private prepare(thread: number, task: Task): Task {
    if (task.kind !== 'anneal') return task;
    if (task.cooling[0] >= 1) {
      // With time for several, every second one is free to find a cheaper plan far from the former.
      const count = (this.hotAnneals[thread] = (this.hotAnneals[thread] ?? 0) + 1);
      return count % 2 === 1 ? task : { ...task, relaxation: { ...task.relaxation, movePrice: 0 } };
    }
    // A cool search is too stiff to swap whole days back by itself.
    const began = performance.now();
    const schedule = this.hotAnneals[thread] ? this.former.swapDays(task.schedule) : task.schedule;
    if (task.budget.kind === 'count') return { ...task, schedule };
    const seconds = Math.max(0, task.budget.seconds - (performance.now() - began) / 1000);
    return { ...task, schedule, budget: { kind: 'clock', seconds } };
  }
}
