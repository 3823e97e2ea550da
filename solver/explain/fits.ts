import { daysServing, groupsOf, openPlan, without } from '../edit/days.js';
import { unknownId } from '../edit/edit-faults.js';
import { Placer } from '../edit/placer.js';
import type { PlanEdit } from '../edit/plan-edit.js';
import { slideTowards } from '../edit/steady-times.js';
import { Words } from '../edit/words.js';
import { hasCosts } from '../files/costs.js';
import { InputError } from '../files/faults.js';
import type { Plan } from '../files/plan.js';
import type { Problem } from '../files/problem.js';
import { compile } from '../model/compile.js';
import { addedCost, editsBetween, growthOf, runDayOf } from './changes.js';

/** A place for a lender that breaks no rule and leaves everyone else on their day. */
export interface Fit {
  /** The periods that the plan grows by. */
  cost: number;
  /** What the plan's cost grows by, if the problem has costs. */
  addedCost?: number;
  /** Of every visit. */
  start: number;
  /** `day` and `position` count from 1. */
  visits: { run: string; day: number; week: number; weekday: number; position: number }[];
  /** For `editPlan`. */
  edits: PlanEdit[];
}

/**
 * The best place on each day, or series of days, that can take a lender of the problem: the `count`
 * cheapest. If the plan serves the lender already, they are the places that it could move to.
 *
 * @throws InputError if the problem has no such lender.
 */
export function findFits(problem: Problem, plan: Plan, lenderId: string, count = 5): Fit[] {
  const faults = [...unknownId(new Words(problem), 'lender', lenderId)];
  if (faults.length > 0) throw new InputError(faults);
  const compiled = compile(problem);
  const lender = compiled.lenders.findIndex(({ id }) => id === lenderId);
  // Pinned runs may make all its visits.
  if (lender < 0) return [];

  const { instance, schedule } = openPlan(compiled, plan);
  const placer = new Placer(instance);
  const untimed = daysServing(schedule, lender);
  const others = without(schedule, [lender]);
  return compiled.lenders[lender].patterns
    .flatMap((days) => {
      const placed = placer.place(others, lender, days, { untimed });
      return placed
        ? {
            days,
            placed,
            cost: growthOf(schedule, placed),
            money: addedCost(instance, schedule, placed),
          }
        : [];
    })
    .sort((a, b) => a.money - b.money || a.cost - b.cost)
    .slice(0, count)
    .map(({ days, placed, cost, money }) => {
      // Of equally short timings, report the one that the edits will give.
      const timed = placer.retime(placed, days) ?? placed;
      for (const group of groupsOf(instance, timed, days))
        slideTowards(instance, timed, group, schedule);
      const visits = days.map((day) => {
        const { week, weekday } = instance.days[day];
        const position = (timed[day]?.lenders.indexOf(lender) ?? 0) + 1;
        return { ...runDayOf(instance, day), week, weekday, position };
      });
      const start = timed[days[0]]?.starts[visits[0].position - 1] ?? 0;
      return {
        cost,
        ...(hasCosts(problem) && { addedCost: money }),
        start,
        visits,
        edits: editsBetween(instance, schedule, timed, [lender]),
      };
    });
}
