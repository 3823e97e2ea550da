import { explainUnserved } from '../explain/unserved.js';
import type { Bound, PlanStatus, SolvedPlan } from '../files/plan.js';
import type { Problem } from '../files/problem.js';
import { type ProvedBound, simpleBound } from '../milp/bound/relaxation/simple-bound.js';
import { compile } from '../model/compile.js';
import type { Instance } from '../model/instance.js';
import { compareScores, type Schedule, type Score, scoreOf } from '../model/schedule.js';
import { toPlan } from '../model/to-plan.js';
import { checkPlan } from '../rules/check/check-plan.js';

/** The best plan of a solve and what is proved about it. Nothing gets in without the checker. */
export class BestPlan {
  schedule: Schedule;
  score: Score;
  /** Until a search has reported, this is the plan that drives nothing but the pinned runs. */
  plan: SolvedPlan;
  /** Of a schedule that keeps every rule but the budget, if one was looked for and found. */
  leastCostFound = Infinity;

  private readonly bounds: ProvedBound[] = [];
  /**
   * Whether the pinned runs break a rule until other days make up for them: an average limit, or a
   * lender's other visits. Until then, the only sound partial plan is one without them.
   */
  private readonly pinsNeedMore: boolean;
  private isInfeasible = false;

  constructor(
    private readonly problem: Problem,
    private readonly instance: Instance,
  ) {
    this.schedule = instance.days.map(() => null);
    this.score = scoreOf(instance, this.schedule);
    this.plan = this.describe(this.schedule, this.score);
    this.pinsNeedMore = checkPlan(problem, this.plan, { partial: true }).length > 0;
    if (this.pinsNeedMore) {
      this.score = { ...this.score, missing: Infinity };
      this.plan = this.describe(this.schedule, this.score);
    }
  }

  get isSettled(): boolean {
    return this.plan.status === 'optimal';
  }

  /** Takes the schedule if it is better or, with `winsTies`, as good. Returns whether it did. */
  offer(schedule: Schedule, winsTies = false): boolean {
    const score = scoreOf(this.instance, schedule);
    const order = compareScores(score, this.score);
    if (order > 0 || (order === 0 && !winsTies)) return false;
    const plan = this.describe(schedule, score);
    const [violation] = checkPlan(this.problem, plan, { partial: score.missing > 0 });
    if (violation) {
      if (this.pinsNeedMore && score.missing > 0) return false;
      throw new Error(`The solver made a plan that breaks ${violation.rule}: ${violation.message}`);
    }
    Object.assign(this, { schedule, score, plan });
    return true;
  }

  /** Returns whether the plan's bound got tighter. */
  addBound(bound: ProvedBound): boolean {
    this.bounds.push(bound);
    const plan = this.describe(this.schedule, this.score);
    const before = this.plan.bound;
    const goals = ['prize', 'elapsed', 'cost'] as const;
    if (goals.every((goal) => plan.bound?.[goal] === before?.[goal])) return false;
    this.plan = plan;
    return true;
  }

  markInfeasible(): void {
    this.isInfeasible = true;
    this.plan = this.describe(this.schedule, this.score);
  }

  private describe(schedule: Schedule, score: Score): SolvedPlan {
    const hasPins = score.missing < Infinity;
    const problem = hasPins ? this.problem : { ...this.problem, pins: [] };
    const { format, runs, ...totals } = toPlan(problem, this.instance, schedule);
    const unserved = explainUnserved(problem, hasPins ? this.instance : compile(problem), schedule);
    if (score.missing > 0) {
      const status = this.isInfeasible ? 'infeasible' : 'unknown';
      return { format, status, ...totals, runs, unserved };
    }
    if (this.instance.replanning) return { format, status: 'feasible', ...totals, runs, unserved };
    const proved = this.boundFor(score);
    const isOptimal = proved.prize <= score.prize && proved.cost >= score.cost;
    const status: PlanStatus = isOptimal ? 'optimal' : 'feasible';
    // The instance leaves out the pinned runs, which add the same to every plan.
    const bound = {
      prize: proved.prize + totals.prize - score.prize,
      elapsed: proved.elapsed + totals.elapsed - score.elapsed,
      ...(totals.cost !== undefined && { cost: proved.cost + totals.cost - score.cost }),
    };
    return { format, status, ...totals, bound, runs, unserved };
  }

  private boundFor({ prize }: Score): Required<Bound> {
    if (!this.bounds.some((bound) => bound.forPrize === prize)) {
      this.bounds.push(simpleBound(this.instance, prize));
    }
    const holding = this.bounds.filter((bound) => bound.forPrize <= prize);
    return {
      prize: Math.min(...this.bounds.map((bound) => bound.prize)),
      elapsed: Math.max(...holding.map((bound) => bound.elapsed)),
      cost: Math.max(...holding.map((bound) => bound.cost)),
    };
  }
}
