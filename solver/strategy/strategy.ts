import { estimateArcCount } from '../milp/arc-model/scope.js';
import type { Instance } from '../model/instance.js';
import { type Schedule, scoreOf } from '../model/schedule.js';
import type { Lane } from './lane.js';
import { type Purse, SECONDS_PER_ITERATION } from './purse.js';
import type { Rounds } from './rounds.js';

/** The steps that use HiGHS. The benchmark leaves them out one by one, to show what each gains. */
export const MILP_STEPS = ['set-partitioning', 'arc-model', 'bound'] as const;
export type MilpStep = (typeof MILP_STEPS)[number];

// Shares of the whole time.
const FIRST_PLAN_SHARE = 0.05;
const MOST_REPAIR_SHARE = 0.5;
const POLISH_SHARE = 0.2;
const ARC_MODEL_SHARE = 0.02;

const FIRST_PLAN_ITERATIONS_PER_LENDER = 30;
/** Times the square of the lenders served: past this length, two anneals beat one twice as long. */
const ANNEAL_LENGTH = 5;
const SHORTEST_ANNEAL = 2000;
const FIRST_HEAT = 0.7;
const REHEAT = 0.5;
const POOL_SIZE = 20_000;

/** Problems up to these sizes can often be proved optimal, by the bound or by the arc model. */
const SMALL_LENDER_COUNT = 40;
const TINY_ARC_COUNT = 600;

/** A solve of this many seconds gives the bound all that it may have of one thread. */
const SECONDS_FOR_FULL_BOUND = 300;
const SECONDS_FOR_NO_BOUND = 15;

/** Shares a solve's time out between the search, polishing and the bound (docs/solver.md). */
export class Strategy {
  /** Iterations a second on one thread: nominal under a count, else as last measured. */
  private pace = 1 / SECONDS_PER_ITERATION;

  constructor(
    private readonly instance: Instance,
    private readonly rounds: Rounds,
    private readonly purse: Purse,
    private readonly steps: readonly MilpStep[],
  ) {}

  async run(start: Schedule): Promise<void> {
    const { instance, rounds, purse } = this;
    await rounds.run(purse.take(0), (lane) => lane.construct(start));
    await this.findFirstPlan();
    if (instance.lenders.length <= SMALL_LENDER_COUNT) await this.settleSmallProblem();
    await this.round(purse.left - POLISH_SHARE * purse.total, async (lane) => {
      if (lane.thread === rounds.threads - 1) await this.bound(lane, this.boundShare());
      await this.explore(lane);
    });
    await this.polish(0.6 * purse.left, false);
    await this.polish(purse.left, true);
  }

  /** A long anneal has no valid plan to show while it is hot, so short ones come first. */
  private async findFirstPlan(): Promise<void> {
    const { instance, rounds, purse } = this;
    const iterations = FIRST_PLAN_ITERATIONS_PER_LENDER * instance.lenders.length;
    let seconds = Math.min(FIRST_PLAN_SHARE * purse.total, Math.max(0.1, iterations / this.pace));
    let heat = instance.replanning ? REHEAT : FIRST_HEAT;
    do {
      await this.round(seconds, async (lane) => {
        this.pace = (await lane.anneal([heat, 0], seconds)) ?? this.pace;
      });
      seconds *= 1.5;
      heat = REHEAT;
    } while (
      !this.isOver &&
      !this.isValid(rounds.best) &&
      purse.left - seconds > (1 - MOST_REPAIR_SHARE) * purse.total
    );
  }

  private async settleSmallProblem(): Promise<void> {
    const { instance, purse } = this;
    await this.round(Math.min(purse.left / 3, instance.lenders.length / 30), (lane) =>
      this.explore(lane),
    );
    await this.round(purse.left / 2, async (lane) => {
      if (lane.thread === 0) {
        const isTiny = estimateArcCount(instance) <= TINY_ARC_COUNT;
        if (await this.bound(lane, isTiny ? 0.3 : 1)) return;
        if (isTiny && this.uses('arc-model') && (await lane.milp('whole-arc-model', Infinity)))
          return;
      }
      await this.explore(lane);
    });
  }

  /** Independent anneals, as many as fit. Returns when the lane's time is spent. */
  private async explore(lane: Lane): Promise<void> {
    const served = new Set(lane.best.flatMap((day) => day?.lenders ?? [])).size;
    const iterations = Math.max(SHORTEST_ANNEAL, ANNEAL_LENGTH * served ** 2);
    for (let left = Infinity; left > 1;) {
      left = Math.max(1, Math.floor((lane.purse.left * this.pace) / iterations));
      const seconds = lane.purse.left / left;
      const annealing = this.instance.replanning
        ? lane.anneal([left % 2 === 0 ? REHEAT : FIRST_HEAT, 0], seconds)
        : lane.anneal([1, 0], seconds, left === 1 ? lane.best : []);
      this.pace = (await annealing) ?? this.pace;
    }
  }

  /** One thread runs HiGHS, and anneals in the time that it leaves; the others only anneal. */
  private async polish(seconds: number, isLast: boolean): Promise<void> {
    const { rounds, purse } = this;
    if (this.isOver) return;
    const partitions = this.uses('set-partitioning');
    const count = Math.ceil(POOL_SIZE / rounds.threads);
    const pool = partitions ? await rounds.run(purse.take(0), (lane) => lane.sharePool(count)) : [];
    await this.round(seconds, async (lane) => {
      if (lane.thread === 0 && partitions) {
        await lane.partition(pool.flat(), lane.purse.left * (rounds.threads > 1 ? 0.7 : 0.4));
      }
      if (lane.thread === 0 && isLast && this.uses('arc-model')) {
        await lane.milp('arc-model', ARC_MODEL_SHARE * purse.total);
      }
      await lane.anneal([isLast ? 0.6 * REHEAT : REHEAT, 0], Infinity);
    });
  }

  /** Returns whether it proved the lane's best optimal. */
  private async bound(lane: Lane, share: number): Promise<boolean> {
    if (share <= 0 || !this.uses('bound') || !this.isValid(lane.best)) return false;
    return lane.milp('bound', share * lane.purse.left);
  }

  private boundShare(): number {
    const share = Math.min(
      1,
      (this.purse.total - SECONDS_FOR_NO_BOUND) / (SECONDS_FOR_FULL_BOUND - SECONDS_FOR_NO_BOUND),
    );
    return this.rounds.threads > 1 ? share : share / 2;
  }

  private async round(seconds: number, work: (lane: Lane) => Promise<void>): Promise<void> {
    if (!this.isOver && seconds > 0) await this.rounds.run(this.purse.take(seconds), work);
  }

  private get isOver(): boolean {
    return this.purse.left === 0 || this.rounds.standings.isSettled;
  }

  /** The models know no price on change. */
  private uses(step: MilpStep): boolean {
    return this.steps.includes(step) && this.rounds.hasHighs && !this.instance.replanning;
  }

  private isValid(schedule: Schedule): boolean {
    return scoreOf(this.instance, schedule).missing === 0;
  }
}
