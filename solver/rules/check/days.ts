import type { Located } from '../../files/lookup.js';
import type { PlanDay } from '../../files/plan.js';
import type { Vehicle } from '../../files/problem.js';
import { count, type DrivenRun, type Inspection } from './inspection.js';
import { checkStop } from './stops.js';
import type { Violations } from './violation.js';

/** The rules that each day of a run must keep by itself: R1 to R4, R6 and R9. */
export function* checkDays(inspection: Inspection, driven: DrivenRun): Violations {
  const { run, vehicle, days } = driven;
  const depot = inspection.depotOf(run);
  const hotelAfter = ({ hotel }: PlanDay): Located | undefined =>
    hotel === undefined ? undefined : inspection.hotels.get(hotel);

  for (const [offset, day] of days.entries()) {
    const origin = offset === 0 ? depot : hotelAfter(days[offset - 1]);
    const destination = offset === days.length - 1 ? depot : hotelAfter(day);
    const violations = [
      ...checkStops(inspection, driven, offset),
      ...checkLegs(inspection, day, origin, destination),
      ...checkHours(inspection, day, vehicle),
      ...checkBreak(inspection, day),
    ];
    for (const violation of violations) {
      const message = `${inspection.dayName(run, offset + 1)} ${violation.message}`;
      yield { ...violation, message, run: run.id, day: offset + 1 };
    }
  }
}

function* checkStops(inspection: Inspection, driven: DrivenRun, offset: number): Violations {
  const { stops } = driven.days[offset];
  if (stops.length === 0) yield { rule: 'R1', message: 'has no stop', actual: 0, limit: 1 };
  for (const stop of stops) yield* checkStop(inspection, stop, driven, offset);
}

function* checkLegs(
  inspection: Inspection,
  { start, end, stops }: PlanDay,
  origin: Located | undefined,
  destination: Located | undefined,
): Violations {
  for (const actual of [start, end, ...stops.map((stop) => stop.start)]) {
    if (Number.isInteger(actual)) continue;
    yield { rule: 'R2', message: `has a time, ${actual}, that is not a whole period`, actual };
  }

  let here = origin;
  let freeAt = start;
  for (const stop of [...stops, undefined]) {
    const lender = stop && inspection.lenders.get(stop.lender);
    const next = stop ? lender : destination;
    const due = stop ? stop.start : end;
    const travel = inspection.travel(here, next);
    const arrival = freeAt + (travel ?? 0);
    if (travel === null || arrival > due) {
      const about = { rule: 'R2', ...(stop && { lender: stop.lender }) } as const;
      const [from, to] = [here, next].map((located) => nameOf(inspection, located));
      if (travel === null) yield { ...about, message: `has no direct way from ${from} to ${to}` };
      else {
        const message =
          `is due at ${to} at ${inspection.time(due)}, but cannot be there before ` +
          `${inspection.time(arrival)}: it leaves ${from} at ${inspection.time(freeAt)} ` +
          `and drives for ${inspection.minutes(travel ?? 0)}`;
        yield { ...about, message, actual: due, limit: arrival };
      }
    }
    const rest = stop?.breakAfter ? (inspection.problem.break?.duration ?? 0) : 0;
    here = next;
    freeAt = due + (lender?.duration ?? 0) + rest;
  }
}

function nameOf(inspection: Inspection, located: Located | undefined): string {
  if (!located) return 'an unknown place';
  if ('duration' in located) return inspection.name('lender', located.id);
  const isDepot = inspection.depots.get(located.id) === located;
  return inspection.name(isDepot ? 'depot' : 'hotel', located.id);
}

function* checkHours(inspection: Inspection, day: PlanDay, vehicle: Vehicle): Violations {
  const { start, end } = day;
  const { dayLength } = inspection.problem;
  if (start < 0) {
    const message = `starts at ${inspection.time(start)}, before ${inspection.time(0)}`;
    yield { rule: 'R4', message, actual: start, limit: 0 };
  }
  if (end > dayLength) {
    const message = `ends at ${inspection.time(end)}, after ${inspection.time(dayLength)}`;
    yield { rule: 'R4', message, actual: end, limit: dayLength };
  }
  if (vehicle.maxDay !== undefined && end - start > vehicle.maxDay) {
    const message =
      `lasts ${inspection.minutes(end - start)}, but the longest day of ` +
      `${inspection.name('vehicle', vehicle.id)} is ${inspection.minutes(vehicle.maxDay)}`;
    yield { rule: 'R4', message, vehicle: vehicle.id, actual: end - start, limit: vehicle.maxDay };
  }
}

function* checkBreak(inspection: Inspection, { start, end, stops }: PlanDay): Violations {
  const rule = inspection.problem.break;
  const breaks = stops.filter((stop) => stop.breakAfter);
  const limit = rule ? 1 : 0;
  if (breaks.length !== limit) {
    const message = `has ${count(breaks.length, 'break')}, but must have ${rule ? 'one' : 'none'}`;
    yield { rule: 'R6', message, actual: breaks.length, limit };
    return;
  }
  const lender = rule && inspection.lenders.get(breaks[0].lender);
  if (!lender) return;

  const midpoint = (start + end) / 2;
  const earliest = Math.ceil(midpoint - rule.tolerance - rule.duration);
  const latest = Math.floor(midpoint + rule.tolerance);
  const actual = breaks[0].start + lender.duration;
  if (earliest <= actual && actual <= latest) return;
  const [side, nearest] = actual > latest ? ['latest', latest] : ['earliest', earliest];
  const message =
    `starts its break at ${inspection.time(actual)}, after ` +
    `${inspection.name('lender', lender.id)}; in a day from ${inspection.time(start)} to ` +
    `${inspection.time(end)} the ${side} start is ${inspection.time(nearest)}`;
  yield { rule: 'R6', message, lender: lender.id, actual, limit: nearest };
}
