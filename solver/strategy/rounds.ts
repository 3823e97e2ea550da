import type { Budget } from '../model/budget.js';
import { isPriced } from '../model/costs.js';
import type { Instance } from '../model/instance.js';
import { betterOf, type Schedule, scoreOf } from '../model/schedule.js';
import { TimeBudget } from '../model/time-budget.js';
import type { Outcome, Report, Task } from '../threads/messages.js';
import type { ThreadPool } from '../threads/thread-pool.js';
import type { BestPlan } from './best-plan.js';
import type { Polishing } from './polish-log.js';
import type { SolvePhase } from './solve-options.js';
import { ThreadTasks } from './thread-tasks.js';

const PHASES: Record<Task['kind'], SolvePhase> = {
  construct: 'constructing',
  anneal: 'improving',
  'share-pool': 'polishing',
  'set-partitioning': 'polishing',
  'arc-model': 'polishing',
  'whole-arc-model': 'bounding',
  bound: 'bounding',
};

const SEARCH_TASKS: Task['kind'][] = ['construct', 'anneal', 'share-pool'];

/**
 * Gives each thread its tasks, waits for all, and records the results. What a round hands on
 * depends only on what its threads found, never on which was quicker, so a counted solve repeats.
 */
export class Rounds {
  /** The best schedule at the end of the last round. */
  best: Schedule;
  phase: SolvePhase = 'constructing';
  iterations = 0;
  /** Whether any thread has finished its greedy insertion. */
  hasGreedyPlan = false;
  readonly polishing: Polishing[] = [];
  readonly warnings: string[] = [];
  /** False once HiGHS has failed; the search then carries on alone. */
  hasHighs = true;

  /** By thread. */
  private readonly phases: SolvePhase[] = [];

  constructor(
    private readonly instance: Instance,
    private readonly threadPool: ThreadPool,
    readonly bestPlan: BestPlan,
    private readonly onChange: () => void,
  ) {
    this.best = bestPlan.schedule;
  }

  get threads(): number {
    return this.threadPool.size;
  }

  async run<Result>(
    budget: Budget,
    work: (thread: ThreadTasks) => Promise<Result>,
  ): Promise<Result[]> {
    const { instance, bestPlan } = this;
    const threads = Array.from(
      { length: this.threads },
      (_, thread) =>
        new ThreadTasks(thread, TimeBudget.of(budget), this.best, instance, (task) =>
          this.perform(thread, task),
        ),
    );
    const results = await Promise.all(threads.map(work));
    for (const thread of threads) this.best = betterOf(instance, this.best, thread.best);
    if (this.best !== bestPlan.schedule) bestPlan.offer(this.best, true);
    return results;
  }

  private async perform(thread: number, task: Task): Promise<Outcome> {
    this.enter(thread, PHASES[task.kind]);
    const polishing = this.beginPolishing(task);
    try {
      const { outcome, models } = await this.threadPool.run(thread, task, (report) => {
        if (polishing && report.kind === 'better') {
          polishing.after = scoreOf(this.instance, report.schedule);
        }
        if (this.accept(report)) this.onChange();
      });
      if (polishing) polishing.models = models;
      this.bestPlan.leastCostFound = Math.min(
        this.bestPlan.leastCostFound,
        outcome.leastCost ?? Infinity,
      );
      if (outcome.proof === 'infeasible') this.bestPlan.markInfeasible();
      if (outcome.proof === 'optimal' && outcome.schedule) this.acceptOptimum(outcome.schedule);
      return outcome;
    } catch (error) {
      if (SEARCH_TASKS.includes(task.kind)) throw error;
      this.hasHighs = false;
      this.warnings.push(
        `The ${task.kind} step failed, so the search went on alone: ${causeOf(error)}`,
      );
      return {};
    } finally {
      if (polishing) polishing.ended = performance.now();
    }
  }

  /** While any thread does more than search, that names the phase. Polishing includes its reheats. */
  private enter(thread: number, phase: SolvePhase): void {
    if (this.phase === 'polishing') return;
    this.phases[thread] = phase;
    const shown = this.phases.find((other) => other !== 'improving') ?? 'improving';
    if (shown === this.phase) return;
    this.phase = shown;
    this.onChange();
  }

  private accept(report: Report): boolean {
    if (report.kind === 'done') return false;
    if (report.kind === 'bound') return this.bestPlan.addBound(report.bound);
    if (report.kind === 'searched') {
      this.iterations += report.iterations;
      this.hasGreedyPlan = true;
    }
    return report.schedule !== undefined && this.bestPlan.offer(report.schedule);
  }

  private acceptOptimum(schedule: Schedule): void {
    const { prize, cost } = scoreOf(this.instance, schedule);
    // The cheapest plan need not be the quickest.
    const elapsed = isPriced(this.instance) ? 0 : cost;
    if (this.bestPlan.addBound({ prize, elapsed, cost, forPrize: prize })) this.onChange();
  }

  private beginPolishing(task: Task): Polishing | undefined {
    if (!('schedule' in task)) return undefined;
    const step = task.kind === 'whole-arc-model' ? 'arc-model' : task.kind;
    if (step !== 'arc-model' && step !== 'set-partitioning') return undefined;
    const before = scoreOf(this.instance, task.schedule);
    const polishing: Polishing = {
      step,
      models: 0,
      began: performance.now(),
      before,
      after: before,
    };
    this.polishing.push(polishing);
    return polishing;
  }
}

function causeOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  if (/memory/i.test(message)) return 'HiGHS ran out of memory.';
  // An allocation that fails inside HiGHS says no more than this.
  return message.startsWith('Aborted()')
    ? 'HiGHS aborted, most likely for lack of memory.'
    : message;
}
