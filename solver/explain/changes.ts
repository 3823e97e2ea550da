import { daysServing, lengthOf, sum } from '../edit/days.js';
import type { PlanEdit } from '../edit/plan-edit.js';
import type { Instance } from '../model/instance.js';
import { costOf, type Schedule } from '../model/schedule.js';

/** In periods. Negative if the second schedule is the shorter. */
export function growthOf(before: Schedule, after: Schedule): number {
  return sum(after.map(lengthOf)) - sum(before.map(lengthOf));
}

/** The same in cost. */
export function addedCost(instance: Instance, before: Schedule, after: Schedule): number {
  return costOf(instance, after) - costOf(instance, before);
}

/** A day as edits name it. */
export function runDayOf({ runs, days }: Instance, day: number): { run: string; day: number } {
  const run = runs[days[day].run];
  return { run: run.id, day: run.days.indexOf(day) + 1 };
}

/** The edits that turn one schedule into another, where only `lenders` have changed places. */
export function editsBetween(
  instance: Instance,
  before: Schedule,
  after: Schedule,
  lenders: readonly number[],
): PlanEdit[] {
  const idOf = (lender: number): string => instance.lenders[lender].id;
  const changedDays = new Set(lenders.flatMap((lender) => daysServing(after, lender)));
  const isSimple = lenders.length === 1 && changedDays.size === 1;
  const moves = lenders.map((lender): PlanEdit => {
    const day = daysServing(after, lender).at(0);
    if (day === undefined) return { kind: 'remove', lender: idOf(lender) };
    return {
      kind: daysServing(before, lender).length > 0 ? 'move' : 'add',
      lender: idOf(lender),
      ...runDayOf(instance, day),
      ...(isSimple && { position: (after[day]?.lenders.indexOf(lender) ?? 0) + 1 }),
    };
  });
  const orders = (isSimple ? [] : [...changedDays]).map((day): PlanEdit => ({
    kind: 'reorder',
    ...runDayOf(instance, day),
    lenders: after[day]?.lenders.map(idOf) ?? [],
  }));
  return [...moves, ...orders];
}
