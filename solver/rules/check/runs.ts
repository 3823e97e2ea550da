import { checkDays } from './days.js';
import type { DrivenRun, Inspection } from './inspection.js';
import { checkRange } from './range.js';
import type { Violations } from './violation.js';
import { type Reason } from '../../files/template.js';
import { ruleReasons } from './reasons.js';

/** R1: the plan drives the runs that it must, and no others. */
export function* checkRunList(inspection: Inspection): Violations {
  const listed = new Set<string>();
  for (const { run } of inspection.planRuns) {
    if (!inspection.runs.has(run) || listed.has(run)) {
      const named = { run: inspection.name('run', run) };
      const reason = inspection.runs.has(run)
        ? ruleReasons.RUN_LISTED_TWICE(named)
        : ruleReasons.UNKNOWN_RUN_DRIVEN(named);
      yield { rule: 'R1', ...reason, run };
    }
    listed.add(run);
  }
  if (inspection.partial) return;
  for (const { id: run, optional } of inspection.problem.runs) {
    if (optional || listed.has(run)) continue;
    const reason = ruleReasons.COMPULSORY_RUN_NOT_DRIVEN({ run: inspection.name('run', run) });
    yield { rule: 'R1', ...reason, run };
  }
}

/** Every rule that one run keeps or breaks by itself. */
export function* checkRun(inspection: Inspection, driven: DrivenRun): Violations {
  const { run, days } = driven;
  const limit = run.days ?? 1;
  if (days.length !== limit) {
    const name = inspection.name('run', run.id);
    const reason = ruleReasons.WRONG_DAY_COUNT({ run: name, count: days.length, limit });
    yield { rule: 'R1', ...reason, run: run.id, actual: days.length, limit };
  }
  yield* checkNights(inspection, driven);
  yield* checkDays(inspection, driven);
  yield* checkRange(inspection, driven);
}

function* checkNights(inspection: Inspection, { run, days }: DrivenRun): Violations {
  for (const [offset, { hotel }] of days.entries()) {
    const day = offset + 1;
    const isLast = day === days.length;
    const name = inspection.dayName(run, day);
    let fault: Reason | undefined;
    if (hotel === undefined)
      fault = isLast ? undefined : ruleReasons.NIGHT_WITHOUT_HOTEL({ day: name });
    else {
      const night = { day: name, hotel: inspection.name('hotel', hotel) };
      if (isLast) fault = ruleReasons.LAST_DAY_AT_HOTEL(night);
      else if (!inspection.hotels.has(hotel)) fault = ruleReasons.UNKNOWN_HOTEL_USED(night);
      else if (run.hotels?.includes(hotel) === false) fault = ruleReasons.HOTEL_NOT_ALLOWED(night);
    }
    if (fault)
      yield { rule: 'R10', ...fault, run: run.id, day, ...(hotel !== undefined && { hotel }) };
  }
}

/** R10: `maxStays`. */
export function* checkStays(inspection: Inspection): Violations {
  const nights = [...inspection.driven.values()].flatMap(({ days }) => days.slice(0, -1));
  for (const { id: hotel, maxStays: limit } of inspection.hotels.values()) {
    const actual = nights.filter((night) => night.hotel === hotel).length;
    if (limit === undefined || actual <= limit) continue;
    const name = inspection.name('hotel', hotel);
    const reason = ruleReasons.TOO_MANY_STAYS({ hotel: name, count: actual, most: limit });
    yield { rule: 'R10', ...reason, hotel, actual, limit };
  }
}

/** R5. */
export function* checkAverageDays(inspection: Inspection): Violations {
  const driven = [...inspection.driven.values()];
  for (const { id: vehicle, maxAverageDay: limit } of inspection.problem.vehicles) {
    if (limit === undefined) continue;
    const days = driven.filter(({ run }) => run.vehicle === vehicle).flatMap((run) => run.days);
    const total = days.reduce((sum, { start, end }) => sum + end - start, 0);
    if (total <= limit * days.length) continue;
    const actual = total / days.length;
    const reason = ruleReasons.AVERAGE_DAY_TOO_LONG({
      vehicle: inspection.name('vehicle', vehicle),
      length: inspection.minutes(actual),
      days: days.length,
      most: inspection.minutes(limit),
    });
    yield { rule: 'R5', ...reason, vehicle, actual, limit };
  }
}
