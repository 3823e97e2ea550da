import { isPriced } from '../../model/costs.js';
import type { Instance } from '../../model/instance.js';
import { compareScores, type Schedule, type Score, scoreOf } from '../../model/schedule.js';
import { type ProvedBound, simpleBound } from './relaxation/simple-bound.js';

export interface BoundListener {
  /** Called at once, and whenever the bound tightens or `forPrize` rises. */
  onBound(bound: ProvedBound): void;
  onBetter(schedule: Schedule): void;
}

/** The best schedule and the tightest bound so far. The listener hears of every gain at once. */
export class ProofState {
  score: Score;
  bound: ProvedBound;

  constructor(
    private readonly instance: Instance,
    public best: Schedule,
    private readonly listener: BoundListener,
  ) {
    this.score = scoreOf(instance, best);
    this.bound = simpleBound(instance, this.score.prize);
    listener.onBound(this.bound);
  }

  get isPrizeProved(): boolean {
    return this.bound.prize <= this.score.prize;
  }

  get isCostProved(): boolean {
    return this.bound.cost >= this.score.cost;
  }

  offer(schedule: Schedule): void {
    const score = scoreOf(this.instance, schedule);
    if (compareScores(score, this.score) >= 0) return;
    this.best = schedule;
    this.score = score;
    this.listener.onBetter(schedule);
    // What held for a lower prize holds for a higher one.
    if (score.prize > this.bound.forPrize) this.report({ forPrize: score.prize });
  }

  provePrizeAtMost(prize: number): void {
    // Adding 0 turns -0 into 0.
    if (prize < this.bound.prize) this.report({ prize: prize + 0 });
  }

  /** It must hold for the best schedule's prize, or a lower one. */
  proveCostAtLeast(cost: number): void {
    if (cost > this.bound.cost)
      this.report({ cost, ...(!isPriced(this.instance) && { elapsed: cost }) });
  }

  private report(change: Partial<ProvedBound>): void {
    this.bound = { ...this.bound, ...change };
    this.listener.onBound(this.bound);
  }
}
