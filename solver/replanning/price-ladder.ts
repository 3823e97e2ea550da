import { scoreOf, type Schedule } from '../model/schedule.js';
import type { TimeBudget } from '../model/time-budget.js';
import type { Report, Task, ThreadSetUp } from '../threads/messages.js';
import { ThreadPool } from '../threads/thread-pool.js';
import type { FormerPlan } from './former-plan.js';
import { TradeOff } from './trade-off.js';

interface Step {
  /** The price on a moved visit. */
  minutes: number;
  heat: number;
  /** Of one pass. */
  share: number;
}

/** From the start, gently: enough where little has changed. */
const FIRST: Step = { minutes: 60, heat: 0.4, share: 0.12 };
/** Prize comes before any price, but a high one bars the moves that make room. */
const FOR_PRIZE: Step = { minutes: 3, heat: 1, share: 0.36 };
const FOR_COST: Step = { minutes: 2, heat: 0.6, share: 0.36 };
const RISING: Step[] = [
  { minutes: 8, heat: 0.55, share: 0.18 },
  { minutes: 20, heat: 0.5, share: 0.16 },
  { minutes: 60, heat: 0.45, share: 0.1 },
  { minutes: 240, heat: 0.4, share: 0.08 },
];

/** The cheapest step makes every move that saves a whole period. */
const MOST_LOW_PRICE = 0.6;
/** Past this many seconds for each pair of lenders, two passes beat one twice as long. */
const PASS_SECONDS = 1e-3;
const SHORTEST_PASS_SECONDS = 2;

/**
 * Re-plans at a fixed series of prices, and keeps the trade between cost and moves. The search does
 * not know the price that was asked for, which only picks among its plans. So with the same seed and
 * count, a higher price never moves more lenders.
 */
export class PriceLadder {
  readonly tradeOff: TradeOff;
  readonly threadPool: ThreadPool;
  iterations = 0;
  hasGreedyPlan = false;
  // HiGHS knows no price on moves, and is not used.
  readonly polishing = [];
  readonly warnings = [];

  constructor(
    private readonly former: FormerPlan,
    setUp: Omit<ThreadSetUp, 'instance' | 'stream'>,
    threads: number,
    private readonly onChange: () => void,
  ) {
    this.tradeOff = new TradeOff(former.priced(1));
    const instance = former.priced(this.periodsOf(FIRST));
    this.threadPool = new ThreadPool({ ...setUp, instance }, threads);
  }

  get phase(): 'constructing' | 'improving' {
    return this.hasGreedyPlan ? 'improving' : 'constructing';
  }

  async run(start: Schedule, timeBudget: TimeBudget): Promise<void> {
    const { former, tradeOff } = this;
    const { lenders } = former.instance;
    await this.perform({ kind: 'construct', schedule: start }, timeBudget);
    const fullPrize = lenders.reduce((sum, lender) => sum + lender.prize, 0);
    const longest = Math.max(SHORTEST_PASS_SECONDS, PASS_SECONDS * lenders.length ** 2);
    for (let passes = Math.max(1, Math.floor(timeBudget.left / longest)); passes > 0; passes--) {
      let sharesLeft = passes;
      const anneal = async (step: Step, from?: Schedule): Promise<void> => {
        const { heat, share } = step;
        const seconds = (timeBudget.left * share) / Math.max(share, sharesLeft);
        sharesLeft -= share;
        if (seconds <= 0) return;
        const movePrice = this.periodsOf(step);
        const schedule = from ?? tradeOff.bestAt(movePrice) ?? start;
        const budget = timeBudget.take(seconds);
        await this.perform(
          { kind: 'anneal', schedule, cooling: [heat, 0], budget, relaxation: { movePrice } },
          timeBudget,
        );
      };
      await anneal(FIRST, start);
      const { missing, prize } = scoreOf(former.instance, tradeOff.bestAt(0) ?? start);
      await (missing > 0 || prize < fullPrize ? anneal(FOR_PRIZE, start) : anneal(FOR_COST));
      for (const step of RISING) await anneal(step);
    }
  }

  private periodsOf({ minutes }: Step): number {
    const periods = minutes / (this.former.problem.clock?.periodMinutes ?? 1);
    return minutes < RISING[0].minutes ? Math.min(periods, MOST_LOW_PRICE) : periods;
  }

  /** On every thread. */
  private async perform(task: Task, timeBudget: TimeBudget): Promise<void> {
    const { former, threadPool: pool, tradeOff } = this;
    const onReport = (report: Report): void => {
      if (report.kind !== 'searched') return;
      this.iterations += report.iterations;
      this.hasGreedyPlan = true;
      // When a thread reports depends on the clock, which a counted solve may not.
      if (!report.schedule || !timeBudget.isClock) return;
      tradeOff.add(report.schedule);
      this.onChange();
    };
    const threads = Array.from({ length: pool.size }, (_, thread) =>
      pool.run(thread, task, onReport),
    );
    for (const { schedule } of (await Promise.all(threads)).map(({ outcome }) => outcome)) {
      if (!schedule) continue;
      tradeOff.add(schedule);
      if (timeBudget.left > 0) tradeOff.add(former.slideTimes(former.swapDays(schedule)));
    }
    this.onChange();
  }
}
