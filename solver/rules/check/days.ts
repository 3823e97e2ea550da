import type { Located } from '../../files/lookup.js';
import type { PlanDay } from '../../files/plan.js';
import { checkBreak } from './break.js';
import { checkHours } from './hours.js';
import type { DrivenRun, Inspection } from './inspection.js';
import { checkStop } from './stops.js';
import type { Violations } from './violation.js';
import { type Reason } from '../../files/template.js';
import { ruleReasons } from './reasons.js';

/** The rules that each day of a run must keep by itself: R1 to R4, R6 and R9. */
export function* checkDays(inspection: Inspection, driven: DrivenRun): Violations {
  const { run, days } = driven;
  const depot = inspection.depotOf(run);
  const hotelAfter = ({ hotel }: PlanDay): Located | undefined =>
    hotel === undefined ? undefined : inspection.hotels.get(hotel);

  for (const [offset, day] of days.entries()) {
    const origin = offset === 0 ? depot : hotelAfter(days[offset - 1]);
    const destination = offset === days.length - 1 ? depot : hotelAfter(day);
    const name = inspection.dayName(run, offset + 1);
    const violations = [
      ...checkStops(inspection, driven, offset, name),
      ...checkLegs(inspection, name, day, origin, destination),
      ...checkHours(inspection, name, day, driven),
      ...checkBreak(inspection, name, day),
    ];
    for (const violation of violations) yield { ...violation, run: run.id, day: offset + 1 };
  }
}

function* checkStops(
  inspection: Inspection,
  driven: DrivenRun,
  offset: number,
  day: Reason,
): Violations {
  const { stops } = driven.days[offset];
  const mayBeEmpty = driven.run.travelDays && driven.days.some((other) => other.stops.length > 0);
  if (stops.length === 0 && !mayBeEmpty)
    yield { rule: 'R1', ...ruleReasons.DAY_WITHOUT_STOP({ day }), actual: 0, limit: 1 };
  for (const stop of stops) yield* checkStop(inspection, stop, driven, offset, day);
}

function* checkLegs(
  inspection: Inspection,
  day: Reason,
  { start, end, stops }: PlanDay,
  origin: Located | undefined,
  destination: Located | undefined,
): Violations {
  for (const actual of [
    start,
    end,
    ...stops.flatMap((stop) => [stop.start, stop.breakStart ?? 0]),
  ]) {
    if (Number.isInteger(actual)) continue;
    yield { rule: 'R2', ...ruleReasons.TIME_BETWEEN_PERIODS({ day, time: actual }), actual };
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
      if (travel === null) yield { ...about, ...ruleReasons.LEG_WITHOUT_WAY({ day, from, to }) };
      else {
        const reason = ruleReasons.NO_TIME_TO_DRIVE({
          day,
          to,
          due: inspection.time(due),
          arrival: inspection.time(arrival),
          from,
          leaves: inspection.time(freeAt),
          drive: inspection.minutes(travel ?? 0),
        });
        yield { ...about, ...reason, actual: due, limit: arrival };
      }
    }
    here = next;
    freeAt = due + (lender?.duration ?? 0);
    if (stop?.breakAfter)
      freeAt = (stop.breakStart ?? freeAt) + (inspection.problem.break?.duration ?? 0);
  }
}

function nameOf(inspection: Inspection, located: Located | undefined): Reason {
  if (!located) return ruleReasons.AN_UNKNOWN_PLACE();
  if ('duration' in located) return inspection.name('lender', located.id);
  const isDepot = inspection.depots.get(located.id) === located;
  return inspection.name(isDepot ? 'depot' : 'hotel', located.id);
}
