import type { PlanDay, PlanRun } from '../files/plan.js';
import { columnsOf } from '../model/column.js';
import { fromPlan } from '../model/from-plan.js';
import type { Instance } from '../model/instance.js';
import { toleranceOf } from '../model/replanning.js';
import { checkRunAlone } from '../rules/check/check-plan.js';
import type { Rearrangement } from './rearrangement.js';

/** How far a lender's start is from its former one. */
interface Drift {
  periods: number;
  keepsDay: boolean;
}

/** Slides each group of linked days as a whole, to where most of its lenders keep their time. */
export function slideTimes(plan: Rearrangement, instance: Instance): void {
  const { problem } = plan;
  const tolerance = toleranceOf(problem);
  const windowsOf = new Map(instance.lenders.map(({ id, windows }) => [id, windows]));
  // The days of one run may be in different groups, so its first days go in one turn, and so on.
  let waiting = columnsOf(fromPlan(instance, plan.plan), 0).map(({ days }) =>
    days.map((day) => {
      const { id, days: ofRun } = instance.runs[instance.days[day].run];
      return { run: id, offset: ofRun.indexOf(day) };
    }),
  );
  while (waiting.length > 0) {
    const taken = new Set<string>();
    const changes: PlanRun[][] = [];
    waiting = waiting.filter((group) => {
      if (group.some(({ run }) => taken.has(run))) return true;
      for (const { run } of group) taken.add(run);
      const days = group.map(({ run, offset }) => plan.daysOf(run)[offset]);
      const slid = (shift: number): PlanRun[] =>
        [...new Set(group.map(({ run }) => run))].map((run) => ({
          run,
          days: plan.daysOf(run).map((day) => (days.includes(day) ? shifted(day, shift) : day)),
        }));
      const keepsWindows = (shift: number): boolean =>
        days.every(
          ({ start, end, stops }) =>
            start + shift >= 0 &&
            end + shift <= problem.dayLength &&
            stops.every((stop) =>
              windowsOf
                .get(stop.lender)
                ?.some(
                  ([opens, closes]) => opens <= stop.start + shift && stop.start + shift <= closes,
                ),
            ),
        );
      const drifts = group.flatMap(({ run, offset }) => driftsOn(plan, run, offset));
      const best = shiftsByMerit(drifts, tolerance, problem.dayLength, keepsWindows).find(
        (shift) =>
          shift === 0 || slid(shift).every((run) => checkRunAlone(problem, run).length === 0),
      );
      if (best) changes.push(slid(best));
      return false;
    });
    plan.tryEach(changes);
  }
}

function driftsOn(plan: Rearrangement, id: string, offset: number): Drift[] {
  const run = plan.lookup.runs.get(id);
  return plan.daysOf(id)[offset].stops.flatMap(({ lender, start }) => {
    const visits = plan.formerVisitsOf(lender);
    const same = visits.find(
      ({ week, weekday }) => week === run?.week && weekday === run.weekday + offset,
    );
    const visit = same ?? visits.at(0);
    return visit ? { periods: visit.start - start, keepsDay: same !== undefined } : [];
  });
}

/** First by the lenders that keep both day and time, then by those that keep their time, then by all minutes. */
function shiftsByMerit(
  drifts: Drift[],
  tolerance: number,
  most: number,
  isPossible: (shift: number) => boolean,
): number[] {
  return Array.from({ length: 2 * most + 1 }, (_, index) => index - most)
    .filter((shift) => shift === 0 || isPossible(shift))
    .map((shift) => {
      const near = drifts.filter(({ periods }) => Math.abs(periods - shift) <= tolerance);
      const kept = near.filter(({ keepsDay }) => keepsDay).length;
      const upset = drifts.reduce((sum, { periods }) => sum + Math.abs(periods - shift), 0);
      return { shift, kept, near: near.length, upset };
    })
    .sort(
      (a, b) =>
        b.kept - a.kept ||
        b.near - a.near ||
        a.upset - b.upset ||
        Math.abs(a.shift) - Math.abs(b.shift),
    )
    .map(({ shift }) => shift);
}

function shifted(day: PlanDay, shift: number): PlanDay {
  const stops = day.stops.map((stop) => ({
    ...stop,
    start: stop.start + shift,
    ...(stop.breakStart !== undefined && { breakStart: stop.breakStart + shift }),
  }));
  return { ...day, start: day.start + shift, end: day.end + shift, stops };
}
