import type { Column } from '../model/column.js';
import type { Instance } from '../model/instance.js';
import { betterOf, type Schedule } from '../model/schedule.js';
import type { TimeBudget } from '../model/time-budget.js';
import type { Cooling } from '../search/search.js';
import type { Outcome, Relaxation, Task } from '../threads/messages.js';

/** One thread's part of a round: a series of tasks out of one timeBudget, each from the best so far. */
export class ThreadTasks {
  constructor(
    readonly index: number,
    readonly timeBudget: TimeBudget,
    /** The best that the round began with, or that this thread has found since. */
    public best: Schedule,
    private readonly instance: Instance,
    private readonly perform: (task: Task) => Promise<Outcome>,
  ) {}

  async construct(schedule: Schedule): Promise<void> {
    await this.run({ kind: 'construct', schedule });
  }

  /** On a clock, returns the iterations that it made a second. */
  async anneal(
    schedule: Schedule,
    cooling: Cooling,
    seconds: number,
    relaxation?: Relaxation,
  ): Promise<number | undefined> {
    if (this.timeBudget.left === 0) return undefined;
    const budget = this.timeBudget.take(seconds);
    return (await this.run({ kind: 'anneal', schedule, cooling, budget, relaxation })).pace;
  }

  async partition(pool: Column[], seconds: number, isThorough: boolean): Promise<void> {
    const budget = this.timeBudget.take(seconds);
    await this.run({ kind: 'set-partitioning', schedule: this.best, pool, budget, isThorough });
  }

  /** Returns whether it settled the problem. */
  async milp(kind: 'arc-model' | 'whole-arc-model' | 'bound', seconds: number): Promise<boolean> {
    const { proof } = await this.run({
      kind,
      schedule: this.best,
      budget: this.timeBudget.take(seconds),
    });
    return proof === 'optimal';
  }

  async sharePool(count: number): Promise<Column[]> {
    return (await this.run({ kind: 'share-pool', count })).pool ?? [];
  }

  private async run(task: Task): Promise<Outcome> {
    const outcome = await this.perform(task);
    this.best = betterOf(this.instance, this.best, outcome.schedule ?? this.best);
    return outcome;
  }
}
