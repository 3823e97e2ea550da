import type { Instance, Replanning } from '../model/instance.js';
import { scoreOf, type Schedule, visitsIn } from '../model/schedule.js';
import { SECONDS_PER_ITERATION } from '../model/time-budget.js';
import type { Relaxation } from '../threads/messages.js';
import type { ThreadTasks } from './thread-tasks.js';

/** Times the square of the visits: past this length, two anneals beat one twice as long. */
const ANNEAL_LENGTH = 0.8;
/** In a long solve, anneals get longer rather than more. */
const MOST_ANNEALS = 6;
const SHORTEST_ANNEAL = 2000;

/** Exploration gets the time of so many anneals, within these shares of the search's time. */
const ANNEALS_TO_EXPLORE = 1.4;
const LEAST_SHARE = 0.4;
const MOST_SHARE = 0.68;

// Heats that keep ever more of a plan's shape.
const WARM = 0.7;
export const MILD = 0.5;
const GENTLE = 0.4;
const FAINT = 0.3;

/** With fewer iterations a lender than this, a reheated plan has no time to settle again. */
const ITERATIONS_TO_SETTLE = 200;

/** How long and how hot the anneals of a solve are. */
export class Exploration {
  /** Iterations a second on one thread: nominal under a count, else as last measured. */
  private pace = 1 / SECONDS_PER_ITERATION;

  constructor(
    private readonly instance: Instance,
    private readonly start: Schedule,
  ) {}

  secondsFor(iterations: number): number {
    return iterations / this.pace;
  }

  /** The share of the search's time to explore for, where recombination gets the rest. */
  shareOf(seconds: number, best: Schedule): number {
    const needed = ANNEALS_TO_EXPLORE * this.annealSeconds(best);
    return Math.max(LEAST_SHARE, Math.min(MOST_SHARE, needed / seconds));
  }

  /** Spends the thread's time on anneals at full heat, each of which finds a plan of its own. */
  async explore(thread: ThreadTasks, secondsKept = 0): Promise<void> {
    const { replanning } = this.instance;
    for (let done = 0, left = Infinity; left > 1; done++) {
      const available = Math.max(0, thread.timeBudget.left - secondsKept);
      const fitting = Math.round(available / this.annealSeconds(thread.best));
      left = Math.max(1, Math.min(MOST_ANNEALS - done, fitting));
      const seconds = available / left;
      if (replanning) await this.replan(thread, replanning, seconds);
      else await this.anneal(thread, 1, seconds, done === 0 ? thread.best : []);
    }
  }

  /** Spends the thread's time on one cool anneal of its best. */
  async refine(thread: ThreadTasks): Promise<void> {
    const needed = this.secondsFor(ITERATIONS_TO_SETTLE * this.instance.lenders.length);
    await this.anneal(
      thread,
      FAINT * Math.sqrt(Math.min(1, thread.timeBudget.left / needed)),
      Infinity,
    );
  }

  async anneal(
    thread: ThreadTasks,
    heat: number,
    seconds: number,
    schedule = thread.best,
    relaxation?: Relaxation,
  ): Promise<void> {
    this.pace = (await thread.anneal(schedule, [heat, 0], seconds, relaxation)) ?? this.pace;
  }

  private annealSeconds(best: Schedule): number {
    return this.secondsFor(Math.max(SHORTEST_ANNEAL, ANNEAL_LENGTH * visitsIn(best) ** 2));
  }

  /**
   * Twice from the former plan, since a search that has strayed seldom finds its way back. Prize
   * comes before any price, but a high one bars the moves that make room, so the second lowers it.
   */
  private async replan(
    thread: ThreadTasks,
    { movePrice, tolerance }: Replanning,
    seconds: number,
  ): Promise<void> {
    await this.anneal(thread, GENTLE, 0.3 * seconds, this.start);
    const { missing, prize } = scoreOf(this.instance, thread.best);
    const fullPrize = this.instance.lenders.reduce((sum, lender) => sum + lender.prize, 0);
    const lowPrice = Math.min(movePrice, Math.max(1, tolerance) / 5);
    if (missing > 0 || prize < fullPrize) {
      await this.anneal(thread, 1, 0.45 * seconds, this.start, { movePrice: lowPrice });
    } else await this.anneal(thread, WARM, 0.45 * seconds, this.start);
    await this.anneal(thread, MILD, 0.25 * seconds);
  }
}
