import { comparePlans } from '../compare/compare-plans.js';
import type { Plan } from '../files/plan.js';
import type { Problem } from '../files/problem.js';
import { fromPlan } from '../model/from-plan.js';
import type { Instance } from '../model/instance.js';
import { ANY_TIME, replanningOf } from '../model/replanning.js';
import type { Schedule } from '../model/schedule.js';
import { toPlan } from '../model/to-plan.js';
import { Rearrangement } from './rearrangement.js';
import { slideTimes } from './slide-times.js';
import { swapDays } from './swap-days.js';

/** The plan that lenders know, and the changes that bring a schedule closer to it at no cost. */
export class FormerPlan {
  constructor(
    readonly problem: Problem,
    readonly instance: Instance,
    private readonly plan: Plan,
    private readonly pricesDaysOnly = false,
  ) {}

  /** The instance with a price, in periods, on each visit that leaves its day or time. */
  priced(movePrice: number, daysOnly = this.pricesDaysOnly): Required<Instance> {
    const replanning = replanningOf(this.problem, this.instance, this.plan, movePrice);
    return {
      ...this.instance,
      replanning: { ...replanning, tolerance: daysOnly ? ANY_TIME : replanning.tolerance },
    };
  }

  swapDays(schedule: Schedule): Schedule {
    return this.rearrange(schedule, swapDays);
  }

  slideTimes(schedule: Schedule): Schedule {
    return this.rearrange(schedule, slideTimes);
  }

  /** The first of those with the fewest lenders on a new day, and then at a new time. */
  closestOf(schedules: Schedule[]): Schedule {
    const { problem } = this;
    const measured = schedules.map((schedule) => {
      const plan = toPlan(problem, this.instance, schedule);
      const { lenders, lost } = comparePlans({ problem, plan: this.plan }, { problem, plan });
      return { schedule, days: lenders.newDay + lost.length, times: lenders.newTime };
    });
    return measured.sort((a, b) => a.days - b.days || a.times - b.times)[0].schedule;
  }

  private rearrange(schedule: Schedule, change: typeof swapDays): Schedule {
    const { problem, instance } = this;
    const plan = new Rearrangement(problem, toPlan(problem, instance, schedule), this.plan);
    change(plan, instance);
    return fromPlan(instance, plan.plan);
  }
}
