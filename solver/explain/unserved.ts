import type { UnservedLender } from '../files/plan.js';
import type { Problem } from '../files/problem.js';
import { type Instance, NONE } from '../model/instance.js';
import type { Schedule } from '../model/schedule.js';
import { timeRoutes } from '../rules/timing/time-routes.js';

const reasonsByInstance = new WeakMap<Instance, Map<number, UnservedLender>>();

/** Every lender that the schedule leaves out, in the problem's order, with what is known of why. */
export function explainUnserved(
  problem: Problem,
  instance: Instance,
  schedule: Schedule,
): UnservedLender[] {
  const reasons = reasonsByInstance.get(instance) ?? new Map<number, UnservedLender>();
  reasonsByInstance.set(instance, reasons);
  const served = new Set(schedule.flatMap((day) => day?.lenders ?? []));
  const unserved = new Map<string, UnservedLender>();
  instance.lenders.forEach(({ id }, lender) => {
    if (served.has(lender)) return;
    const reason = reasons.get(lender) ?? explain(instance, lender);
    reasons.set(lender, reason);
    unserved.set(id, reason);
  });
  return problem.lenders.flatMap(({ id }) => unserved.get(id) ?? []);
}

function explain(instance: Instance, lender: number): UnservedLender {
  const { id, patterns } = instance.lenders[lender];
  if (patterns.length === 0) {
    const message = 'No run has the days and hours that its visits need.';
    return { lender: id, reason: 'IMPOSSIBLE_ALONE', message };
  }
  if (patterns.some((days) => days.every((day) => fitsAlone(instance, lender, day)))) {
    const message = 'It fits on a day of its own, but no room was found beside the other lenders.';
    return { lender: id, reason: 'CROWDED_OUT', message };
  }
  return { lender: id, reason: 'UNKNOWN', message: 'No day was found that can hold it.' };
}

function fitsAlone(instance: Instance, lender: number, day: number): boolean {
  const { vehicle, startsAtDepot, endsAtDepot, hotels } = instance.days[day];
  const placeOf = (hotel: number): number =>
    hotel === NONE ? instance.vehicles[vehicle].place : instance.hotels[hotel].place;
  const origins = (startsAtDepot ? [NONE] : instance.days[day - 1].hotels).map(placeOf);
  const destinations = (endsAtDepot ? [NONE] : hotels).map(placeOf);
  return origins.some((from) =>
    destinations.some((to) => timeRoutes(instance, [{ vehicle, from, to, lenders: [lender] }])),
  );
}
