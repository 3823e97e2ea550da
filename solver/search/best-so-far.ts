import type { Instance } from '../model/instance.js';
import {
  compareScores,
  fullCostOf,
  priceOfMove,
  type Schedule,
  type Score,
  scoreOf,
} from '../model/schedule.js';
import { scheduleOf } from './schedules.js';
import type { Draft } from './state/draft.js';

/** The best schedule of one search, by the true objective. It is valid, or valid as far as it goes. */
export class BestSoFar {
  schedule: Schedule;
  score: Score;
  private readonly priceOfMove: number;

  constructor(private readonly instance: Instance) {
    this.schedule = instance.days.map(() => null);
    this.score = scoreOf(instance, this.schedule);
    this.priceOfMove = priceOfMove(instance);
  }

  /** Called for every draft, so it allocates only for a better one. */
  consider(draft: Draft): void {
    const { score } = this;
    const { missing, prize, moved } = draft.assignment;
    const { elapsed, cost } = draft.totals;
    const changeCost = this.priceOfMove * moved;
    const order =
      missing - score.missing || score.prize - prize || cost + changeCost - fullCostOf(score);
    if (order >= 0 || !draft.isSound) return;
    this.schedule = scheduleOf(draft);
    this.score = { missing, prize, elapsed, cost, changeCost };
  }

  offer(schedule: Schedule): void {
    const score = scoreOf(this.instance, schedule);
    if (compareScores(score, this.score) >= 0) return;
    this.schedule = schedule;
    this.score = score;
  }
}
