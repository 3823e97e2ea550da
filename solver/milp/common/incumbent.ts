import type { Instance } from '../../model/instance.js';
import { compareScores, scoreOf, type Schedule, type Score } from '../../model/schedule.js';

export type OnBetter = (schedule: Schedule) => void;

export interface Polished {
  /** Never worse than the schedule that was given. */
  schedule: Schedule;
  /** How many models HiGHS was given. */
  models: number;
}

/** The best schedule so far. It is passed on the moment that it improves, as threads get ended. */
export class Incumbent {
  score: Score;

  constructor(
    private readonly instance: Instance,
    public schedule: Schedule,
    private readonly onBetter?: OnBetter,
  ) {
    this.score = scoreOf(instance, schedule);
  }

  offer(schedule: Schedule): void {
    const score = scoreOf(this.instance, schedule);
    if (compareScores(score, this.score) >= 0) return;
    this.schedule = schedule;
    this.score = score;
    this.onBetter?.(schedule);
  }
}
