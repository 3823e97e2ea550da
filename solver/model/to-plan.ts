import { Lookup } from '../files/lookup.js';
import type { Plan, PlanDay, PlanRun, Stop } from '../files/plan.js';
import type { Problem } from '../files/problem.js';
import { breakStartOf } from './day-times.js';
import { type Instance, NONE } from './instance.js';
import type { Schedule, ScheduledDay } from './schedule.js';

/** Writes a schedule as a plan file, with the pinned runs put back, in the problem's order. */
export function toPlan(problem: Problem, instance: Instance, schedule: Schedule): Plan {
  const daysByRun = new Map<string, PlanDay[]>();
  for (const pin of problem.pins ?? []) if (pin.kind === 'run') daysByRun.set(pin.run, pin.days);
  for (const run of instance.runs) {
    const days = run.days.flatMap((index) => {
      const day = schedule[index];
      return day ? toPlanDay(instance, index, day) : [];
    });
    daysByRun.set(run.id, days);
  }
  const runs = problem.runs
    .map(({ id }): PlanRun => ({ run: id, days: daysByRun.get(id) ?? [] }))
    .filter((run) => run.days.length > 0);

  const days = runs.flatMap((run) => run.days);
  const served = new Set(days.flatMap((day) => day.stops.map((stop) => stop.lender)));
  return {
    format: 'bokbuss-plan/1',
    prize: problem.lenders
      .filter((lender) => lender.optional && served.has(lender.id))
      .reduce((prize, lender) => prize + (lender.prize ?? 1), 0),
    elapsed: days.reduce((elapsed, day) => elapsed + day.end - day.start, 0),
    ...new Lookup(problem).costAndDistanceOf(runs),
    runs,
  };
}

function toPlanDay(instance: Instance, index: number, day: ScheduledDay): PlanDay {
  const breakAt = (position: number): Partial<Stop> => {
    const breakStart = breakStartOf(instance, index, day);
    const waits =
      breakStart > day.starts[position] + instance.lenders[day.lenders[position]].duration;
    return { breakAfter: true, ...(waits && { breakStart }) };
  };
  return {
    start: day.start,
    end: day.end,
    stops: day.lenders.map((lender, position) => ({
      lender: instance.lenders[lender].id,
      start: day.starts[position],
      ...(position === day.breakAfter && breakAt(position)),
    })),
    ...(day.hotel !== NONE && { hotel: instance.hotels[day.hotel].id }),
  };
}
