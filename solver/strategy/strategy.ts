import { estimateArcCount } from '../milp/arc-model/scope.js';
import {
  beyondArcModel,
  beyondColumnGeneration,
  isWorthGenerating,
} from '../milp/common/support.js';
import type { Budget } from '../model/budget.js';
import type { Instance } from '../model/instance.js';
import { type Schedule, scoreOf } from '../model/schedule.js';
import type { TimeBudget } from '../model/time-budget.js';
import type { Relaxation } from '../threads/messages.js';
import { Exploration, MILD } from './exploration.js';
import { leastSecondsToRecombine, Recombination } from './recombination.js';
import type { Rounds } from './rounds.js';
import type { SolveOptions } from './solve-options.js';
import type { ThreadTasks } from './thread-tasks.js';

/** The steps that use HiGHS. The benchmark leaves them out one by one, to show what each gains. */
export const MILP_STEPS = ['set-partitioning', 'arc-model', 'whole-arc-model', 'bound'] as const;
export type MilpStep = (typeof MILP_STEPS)[number];

/** The arc model's neighbourhoods hardly ever improve an annealed plan, so they run only on request. */
export function stepsFor({ arcModel }: SolveOptions): MilpStep[] {
  return MILP_STEPS.filter((step) => arcModel || step !== 'arc-model');
}

/** Whether set partitioning will run, and so whether the searches should note their days for it. */
export function readsPool(instance: Instance, steps: readonly MilpStep[], limit: Budget): boolean {
  const hasTime = limit.kind === 'count' || limit.seconds >= leastSecondsToRecombine(instance);
  return hasTime && steps.includes('set-partitioning');
}

/** What a step cannot express. Set partitioning takes whole days, and so knows every rule. */
const BEYOND: Partial<Record<MilpStep, (instance: Instance) => string | undefined>> = {
  'arc-model': beyondArcModel,
  'whole-arc-model': beyondArcModel,
  bound: beyondColumnGeneration,
};

// Shares of the whole time.
const FIRST_PLAN_SHARE = 0.05;
const MOST_REPAIR_SHARE = 0.5;
const ARC_MODEL_SHARE = 0.05;
/** For a last, gentle anneal, where there is no set partitioning. */
const REFINE_SHARE = 0.1;

const FIRST_PLAN_ITERATIONS_PER_LENDER = 60;

/** Problems up to these sizes can often be proved optimal, by the bound or by the arc model. */
const SMALL_LENDER_COUNT = 40;
const TINY_ARC_COUNT = 600;

/** The time past this goes to the bound, until it has what a first useful one takes on a county. */
const SECONDS_FOR_NO_BOUND = 20;
const FIRST_BOUND_SECONDS = 10;
/** By this length of solve, the bound's part of one thread has stopped growing. */
const SECONDS_FOR_FULL_BOUND = 300;
const MOST_BOUND_SHARE = 0.7;

/** Shares a solve's time out between the search, polishing and the bound (docs/solver.md). */
export class Strategy {
  private readonly exploration: Exploration;

  constructor(
    private readonly instance: Instance,
    private readonly rounds: Rounds,
    private readonly timeBudget: TimeBudget,
    private readonly steps: readonly MilpStep[],
    private readonly start: Schedule,
  ) {
    this.exploration = new Exploration(instance, start);
  }

  async run(): Promise<void> {
    const { instance, rounds, timeBudget, exploration } = this;
    await rounds.run(timeBudget.take(0), (thread) => thread.construct(this.start));
    await this.findFirstPlan();
    if (instance.lenders.length <= SMALL_LENDER_COUNT) await this.settleSmallProblem();

    await this.explore();
    const arcModelSeconds = this.uses('arc-model') ? ARC_MODEL_SHARE * timeBudget.total : 0;
    const part = timeBudget.part(timeBudget.left - arcModelSeconds);
    await new Recombination(instance, rounds, part, exploration).run(
      () => !this.isOver && part.left > 0 && this.uses('set-partitioning'),
    );
    if (this.uses('arc-model')) await this.polishWithArcModel(arcModelSeconds);
    await this.round(timeBudget.left, (thread) => exploration.refine(thread));
  }

  /** A long anneal has no valid plan to show while it is hot, so short ones come first. */
  private async findFirstPlan(): Promise<void> {
    const { instance, rounds, timeBudget, exploration } = this;
    const enough = exploration.secondsFor(
      FIRST_PLAN_ITERATIONS_PER_LENDER * instance.lenders.length,
    );
    let seconds = Math.min(FIRST_PLAN_SHARE * timeBudget.total, Math.max(0.1, enough));
    await this.round(seconds, (thread) => exploration.anneal(thread, MILD, seconds));
    for (let attempt = 0; !this.isOver && !this.isValid(rounds.best); attempt++) {
      if (timeBudget.left - seconds < (1 - MOST_REPAIR_SHARE) * timeBudget.total) return;
      // Optional lenders mostly take up room, but now and then one fills a day or bridges a gap.
      const relaxation: Relaxation = attempt % 3 < 2 ? { requiredOnly: true } : {};
      // If the budget is what cannot be met, the planner needs to hear what could.
      if (attempt % 3 === 0 && instance.maxCost < Infinity) relaxation.cheapest = true;
      await this.round(seconds, (thread) =>
        exploration.anneal(thread, MILD, seconds, thread.best, relaxation),
      );
      seconds *= 1.5;
    }
  }

  private async settleSmallProblem(): Promise<void> {
    const { instance, timeBudget, exploration } = this;
    const seconds = Math.min(timeBudget.left / 3, instance.lenders.length / 30);
    await this.round(seconds, (thread) => exploration.explore(thread));
    await this.round(timeBudget.left * 0.6, async (thread) => {
      if (thread.index !== 0 || !(await this.prove(thread))) await exploration.explore(thread);
    });
  }

  /** Returns whether the thread's best is proved optimal. */
  private async prove(thread: ThreadTasks): Promise<boolean> {
    const isTiny = estimateArcCount(this.instance) <= TINY_ARC_COUNT;
    if (await this.bound(thread, isTiny ? 0.3 : 1)) return true;
    return isTiny && this.uses('whole-arc-model') && thread.milp('whole-arc-model', Infinity);
  }

  /** Anneals from nothing. The last thread ends with the bound. */
  private async explore(): Promise<void> {
    const { instance, rounds, timeBudget, exploration } = this;
    const wanted = this.boundSeconds();
    // The time comes out of the search, so it must be enough with room to spare.
    const boundSeconds = isWorthGenerating(instance, wanted / 2) && this.uses('bound') ? wanted : 0;
    const searchSeconds = timeBudget.left - boundSeconds;
    const share = this.uses('set-partitioning')
      ? exploration.shareOf(searchSeconds, rounds.best)
      : 1 - REFINE_SHARE;
    await this.round(share * searchSeconds + boundSeconds, async (thread) => {
      if (boundSeconds > 0 && thread.index === rounds.threads - 1) {
        // The bound is on plans with the prize at hand, so it waits for a good one.
        await exploration.explore(thread, boundSeconds);
        if (await this.bound(thread, 1)) return;
      }
      await exploration.explore(thread);
    });
  }

  private async polishWithArcModel(seconds: number): Promise<void> {
    await this.round(seconds, async (thread) => {
      if (thread.index === 0) await thread.milp('arc-model', Infinity);
      await this.exploration.refine(thread);
    });
  }

  /** Returns whether the thread's best is proved optimal. */
  private async bound(thread: ThreadTasks, share: number): Promise<boolean> {
    if (!this.uses('bound') || !this.isValid(thread.best)) return false;
    return thread.milp('bound', share * thread.timeBudget.left);
  }

  private boundSeconds(): number {
    const { left, total } = this.timeBudget;
    const spare = Math.max(0, total - SECONDS_FOR_NO_BOUND);
    const share = Math.min(
      MOST_BOUND_SHARE,
      spare / (SECONDS_FOR_FULL_BOUND - SECONDS_FOR_NO_BOUND),
    );
    const grown = (this.rounds.threads > 1 ? share : share / 2) * left;
    return Math.max(grown, Math.min(spare, FIRST_BOUND_SECONDS, MOST_BOUND_SHARE * left));
  }

  private async round(
    seconds: number,
    work: (thread: ThreadTasks) => Promise<void>,
  ): Promise<void> {
    if (!this.isOver && seconds > 0) await this.rounds.run(this.timeBudget.take(seconds), work);
  }

  private get isOver(): boolean {
    return this.timeBudget.left === 0 || this.rounds.bestPlan.isSettled;
  }

  /** The models know no price on change. */
  private uses(step: MilpStep): boolean {
    const { instance, rounds } = this;
    if (!this.steps.includes(step) || !rounds.hasHighs || instance.replanning) return false;
    const beyond = BEYOND[step]?.(instance);
    if (beyond === undefined) return true;
    const note = `The ${step.replace('whole-', '')} step cannot express ${beyond}, so it stood aside.`;
    if (!rounds.warnings.includes(note)) rounds.warnings.push(note);
    return false;
  }

  private isValid(schedule: Schedule): boolean {
    return scoreOf(this.instance, schedule).missing === 0;
  }
}
