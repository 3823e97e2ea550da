import { poolSizeOf } from '../model/column.js';
import type { Instance } from '../model/instance.js';
import { visitsIn } from '../model/schedule.js';
import type { TimeBudget } from '../model/time-budget.js';
import type { Exploration } from './exploration.js';
import type { Rounds } from './rounds.js';

/** The length of a reheat, in iterations for each visit. */
const REHEAT_LENGTH = 30;
/** In a long solve, reheats get longer rather than more. */
const MOST_ROUNDS = 16;
/** Steps of the golden ratio spread the heats of successive reheats evenly over their range. */
const HOTTEST_REHEAT = 0.6;
const REHEAT_RANGE = 0.28;
const GOLDEN_RATIO = 0.618;

/** What set partitioning is reckoned to take, until a clock has measured it. */
const LEAST_PARTITION_SECONDS = 0.15;
const PARTITION_SECONDS_PER_LENDER = 0.001;
/** A small count must still leave room for a reheat. */
const MOST_SHARE_OF_COUNT = 0.2;
/** On a clock it seldom needs all its time, but the first must also load and warm up HiGHS. */
const PARTITION_SLACK = 3;
const WARM_UP_SECONDS = 1;
const LAST_PARTITION_MARGIN = 1.2;

/** A long solve ends with HiGHS's branching, which needs seconds to find what exchanges missed. */
const THOROUGH_SHARE = 0.1;
const LEAST_THOROUGH_SECONDS = 4;

/**
 * Takes turns at set partitioning and at reheating its result. A reheat makes some parts of the
 * plan better and others worse, and the next set partitioning keeps the better ones.
 */
export class Recombination {
  private readonly nominalSeconds: number;
  private partitionSeconds: number;

  constructor(
    private readonly instance: Instance,
    private readonly rounds: Rounds,
    private readonly timeBudget: TimeBudget,
    private readonly exploration: Exploration,
  ) {
    const most = timeBudget.isClock ? Infinity : MOST_SHARE_OF_COUNT * timeBudget.total;
    this.partitionSeconds = this.nominalSeconds = Math.min(most, nominalSecondsFor(instance));
  }

  /** Ends with set partitioning, and leaves what is too little for another round. */
  async run(goesOn: () => boolean): Promise<void> {
    const { rounds, timeBudget, exploration } = this;
    const longReheat = timeBudget.left / MOST_ROUNDS;
    const isThorough = THOROUGH_SHARE * timeBudget.left >= LEAST_THOROUGH_SECONDS;
    const thoroughSeconds = isThorough ? THOROUGH_SHARE * timeBudget.left : 0;
    for (let round = 0; goesOn(); round++) {
      const { partitionSeconds } = this;
      const reheat = exploration.secondsFor(REHEAT_LENGTH * visitsIn(rounds.best));
      const wanted = Math.max(reheat, longReheat, partitionSeconds) + partitionSeconds;
      const left = timeBudget.left - thoroughSeconds - LAST_PARTITION_MARGIN * partitionSeconds;
      const roundsLeft = Math.round(left / wanted);
      const seconds = roundsLeft > 0 ? Math.max(0, left / roundsLeft - partitionSeconds) : 0;
      const heat = HOTTEST_REHEAT - REHEAT_RANGE * ((round * GOLDEN_RATIO) % 1);
      await this.round(heat, seconds, round === 0);
      if (seconds === 0) break;
    }
    if (!isThorough || !goesOn()) return;
    await rounds.run(timeBudget.take(thoroughSeconds), async (thread) => {
      if (thread.index === 0) await thread.partition([], thoroughSeconds, true);
      await exploration.refine(thread);
    });
  }

  /** The first thread does the set partitioning. The others begin their reheats at once. */
  private async round(heat: number, seconds: number, isFirst: boolean): Promise<void> {
    const { instance, rounds, timeBudget, exploration, partitionSeconds } = this;
    const count = Math.ceil(poolSizeOf(instance) / rounds.threads);
    const pool = await rounds.run(timeBudget.take(0), (thread) => thread.sharePool(count));
    const most = timeBudget.isClock
      ? PARTITION_SLACK * this.nominalSeconds + (isFirst ? WARM_UP_SECONDS : 0)
      : this.nominalSeconds;
    await rounds.run(timeBudget.take(most + seconds), async (thread) => {
      if (thread.index === 0) {
        await thread.partition(pool.flat(), most, false);
        if (timeBudget.isClock && !isFirst) this.partitionSeconds = thread.timeBudget.spent;
      }
      const ownSeconds = seconds + (thread.index === 0 ? 0 : partitionSeconds);
      if (ownSeconds > 0) await exploration.anneal(thread, heat, ownSeconds);
    });
  }
}

/** In a shorter solve, set partitioning would take more from the search than it gains. */
export function leastSecondsToRecombine(instance: Instance): number {
  return Math.max(4 * WARM_UP_SECONDS, 6 * nominalSecondsFor(instance));
}

function nominalSecondsFor({ lenders }: Instance): number {
  return Math.max(LEAST_PARTITION_SECONDS, PARTITION_SECONDS_PER_LENDER * lenders.length);
}
