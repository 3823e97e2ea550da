import type { Plan } from '../files/plan.js';
import { type Instance, NONE } from './instance.js';
import type { Schedule } from './schedule.js';

/**
 * Reads a plan as a schedule, leaving out the runs, days and lenders that the instance does not
 * have. The result is valid only if the plan was.
 */
export function fromPlan(instance: Instance, plan: Plan): Schedule {
  const lenderIndexes = new Map(instance.lenders.map((lender, index) => [lender.id, index]));
  const schedule: Schedule = instance.days.map(() => null);
  for (const run of instance.runs) {
    const planDays = plan.runs.find((planRun) => planRun.run === run.id)?.days ?? [];
    planDays.slice(0, run.days.length).forEach(({ start, end, stops, hotel }, offset) => {
      const knownStops = stops.filter((stop) => lenderIndexes.has(stop.lender));
      schedule[run.days[offset]] = {
        start,
        end,
        lenders: knownStops.map((stop) => lenderIndexes.get(stop.lender) ?? NONE),
        starts: knownStops.map((stop) => stop.start),
        breakAfter: knownStops.findIndex((stop) => stop.breakAfter),
        hotel: instance.hotels.findIndex(({ id }) => id === hotel),
      };
    });
  }
  return schedule;
}
