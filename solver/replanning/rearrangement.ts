import { Lookup } from '../files/lookup.js';
import type { Plan, PlanDay, PlanRun } from '../files/plan.js';
import type { Problem } from '../files/problem.js';
import { checkPlan } from '../rules/check/check-plan.js';

export interface FormerVisit {
  week: number;
  weekday: number;
  vehicle: string;
  start: number;
}

/**
 * A plan that is being brought closer to a former one. It keeps its stated totals, so the checker
 * refuses any change that would alter its prize or cost (R12), or break another rule.
 */
export class Rearrangement {
  readonly lookup: Lookup;
  private readonly former = new Map<string, FormerVisit[]>();
  private daysByRun: Map<string, PlanDay[]>;
  /** A partial plan has some: one for each lender or run that it leaves out. */
  private readonly violations: number;

  constructor(
    readonly problem: Problem,
    private readonly original: Plan,
    former: Plan,
  ) {
    this.lookup = new Lookup(problem);
    this.daysByRun = new Map(original.runs.map(({ run, days }) => [run, days]));
    this.violations = checkPlan(problem, original).length;
    for (const { run: id, days } of former.runs) {
      const run = this.lookup.runs.get(id);
      if (!run) continue;
      days.forEach(({ stops }, offset) => {
        const day = { week: run.week, weekday: run.weekday + offset, vehicle: run.vehicle };
        for (const { lender, start } of stops) {
          this.former.set(lender, [...this.formerVisitsOf(lender), { ...day, start }]);
        }
      });
    }
  }

  get plan(): Plan {
    return this.planOf(this.daysByRun);
  }

  daysOf(run: string): PlanDay[] {
    return this.daysByRun.get(run) ?? [];
  }

  formerVisitsOf(lender: string): FormerVisit[] {
    return this.former.get(lender) ?? [];
  }

  /** Gives these runs these days if the checker allows it, and returns whether it did. */
  tryChange(runs: readonly PlanRun[]): boolean {
    const changed = new Map(this.daysByRun);
    for (const { run, days } of runs) changed.set(run, days);
    const plan = this.planOf(changed);
    if (checkPlan(this.problem, plan).length > this.violations) return false;
    if (this.violations > 0 && checkPlan(this.problem, plan, { partial: true }).length > 0) {
      return false;
    }
    this.daysByRun = changed;
    return true;
  }

  /** Makes as many of these independent changes as it can, and returns those that were refused. */
  tryEach(changes: readonly PlanRun[][]): PlanRun[][] {
    // Nearly all are allowed, and a check of a large plan takes milliseconds.
    if (changes.length === 0 || this.tryChange(changes.flat())) return [];
    if (changes.length === 1) return [...changes];
    const half = changes.length >> 1;
    return [...this.tryEach(changes.slice(0, half)), ...this.tryEach(changes.slice(half))];
  }

  private planOf(daysByRun: Map<string, PlanDay[]>): Plan {
    const runs = this.problem.runs
      .map(({ id }) => ({ run: id, days: daysByRun.get(id) ?? [] }))
      .filter(({ days }) => days.length > 0);
    return { ...this.original, runs };
  }
}
