import type { Instance, Replanning } from '../model/instance.js';
import { scoreOf, type Schedule } from '../model/schedule.js';
import { SECONDS_PER_ITERATION } from '../model/time-budget.js';
import type { Relaxation } from '../threads/messages.js';
import type { ThreadTasks } from './thread-tasks.js';

/** Times the square of the lenders served: past this length, two anneals beat one twice as long. */
const ANNEAL_LENGTH = 5;
const SHORTEST_ANNEAL = 2000;

// Heats that keep some of a plan's shape, most of it, and nearly all.
const WARM = 0.7;
export const MILD = 0.5;
const GENTLE = 0.4;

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

  /** How many anneals of the best length fit in the time; perhaps less than one. */
  annealsIn(seconds: number, best: Schedule): number {
    const served = new Set(best.flatMap((day) => day?.lenders ?? [])).size;
    return seconds / this.secondsFor(Math.max(SHORTEST_ANNEAL, ANNEAL_LENGTH * served ** 2));
  }

  /** Spends the thread's time on anneals: independent ones, and for the last third, of the best. */
  async explore(thread: ThreadTasks, secondsKept = 0): Promise<void> {
    const { replanning } = this.instance;
    for (let done = 0, left = Infinity; left > 1; done++) {
      const available = Math.max(0, thread.timeBudget.left - secondsKept);
      left = Math.max(1, Math.floor(this.annealsIn(available, thread.best)));
      const seconds = available / left;
      if (replanning) await this.replan(thread, replanning, seconds);
      else if (left <= done / 2) await this.anneal(thread, left % 2 ? MILD : WARM, seconds);
      else await this.anneal(thread, 1, seconds, done === 0 ? thread.best : []);
    }
  }

  /** Spends the thread's time on one anneal of its best, at most this hot. */
  async refine(thread: ThreadTasks, heat: number): Promise<void> {
    const needed = this.secondsFor(ITERATIONS_TO_SETTLE * this.instance.lenders.length);
    await this.anneal(
      thread,
      heat * Math.sqrt(Math.min(1, thread.timeBudget.left / needed)),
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
