import type { Budget } from '../model/budget.js';
import type { Instance } from '../model/instance.js';
import { betterOf, type Schedule, scoreOf } from '../model/schedule.js';
import type { SolvePhase } from '../solve-options.js';
import type { Crew } from '../threads/crew.js';
import type { Outcome, Report, Task } from '../threads/messages.js';
import { Lane } from './lane.js';
import type { Polishing } from './polish-log.js';
import { Purse } from './purse.js';
import type { Standings } from './standings.js';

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
 * Gives each thread a lane of work, waits for all, and keeps the books. What a round hands on
 * depends only on what its lanes found, never on which was quicker, so a counted solve repeats.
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

  /** By thread. */
  private readonly phases: SolvePhase[] = [];

  constructor(
    private readonly instance: Instance,
    private readonly crew: Crew,
    readonly standings: Standings,
    private readonly onChange: () => void,
  ) {
    this.best = standings.schedule;
  }

  get threads(): number {
    return this.crew.size;
  }

  /** False once HiGHS has failed; the search then carries on alone. */
  get hasHighs(): boolean {
    return this.warnings.length === 0;
  }

  async run<Result>(budget: Budget, work: (lane: Lane) => Promise<Result>): Promise<Result[]> {
    const { instance, standings } = this;
    const lanes = Array.from(
      { length: this.threads },
      (_, thread) =>
        new Lane(thread, Purse.of(budget), this.best, instance, (task) =>
          this.perform(thread, task),
        ),
    );
    const results = await Promise.all(lanes.map(work));
    for (const lane of lanes) this.best = betterOf(instance, this.best, lane.best);
    if (this.best !== standings.schedule) standings.offer(this.best, true);
    return results;
  }

  private async perform(thread: number, task: Task): Promise<Outcome> {
    this.enter(thread, PHASES[task.kind]);
    const polishing = this.beginPolishing(task);
    try {
      const { outcome, models } = await this.crew.run(thread, task, (report) => {
        if (polishing && report.kind === 'better') {
          polishing.after = scoreOf(this.instance, report.schedule);
        }
        if (this.accept(report)) this.onChange();
      });
      if (polishing) polishing.models = models;
      if (outcome.proof === 'infeasible') this.standings.markInfeasible();
      if (outcome.proof === 'optimal' && outcome.schedule) this.acceptOptimum(outcome.schedule);
      return outcome;
    } catch (error) {
      if (SEARCH_TASKS.includes(task.kind)) throw error;
      this.warnings.push(
        `The ${task.kind} step failed, so the search went on alone: ${causeOf(error)}`,
      );
      return {};
    } finally {
      if (polishing) polishing.ended = performance.now();
    }
  }

  /** While any thread does more than search, that names the phase. */
  private enter(thread: number, phase: SolvePhase): void {
    this.phases[thread] = phase;
    const shown = this.phases.find((other) => other !== 'improving') ?? 'improving';
    if (shown === this.phase) return;
    this.phase = shown;
    this.onChange();
  }

  private accept(report: Report): boolean {
    if (report.kind === 'done') return false;
    if (report.kind === 'bound') return this.standings.addBound(report.bound);
    if (report.kind === 'searched') {
      this.iterations += report.iterations;
      this.hasGreedyPlan = true;
    }
    return report.schedule !== undefined && this.standings.offer(report.schedule);
  }

  private acceptOptimum(schedule: Schedule): void {
    const { prize, elapsed } = scoreOf(this.instance, schedule);
    if (this.standings.addBound({ prize, elapsed, forPrize: prize })) this.onChange();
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
