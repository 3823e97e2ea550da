import { checkDays } from './days.js';
import { count, type DrivenRun, type Inspection } from './inspection.js';
import type { Violations } from './violation.js';

/** R1: the plan drives the runs that it must, and no others. */
export function* checkRunList(inspection: Inspection): Violations {
  const listed = new Set<string>();
  for (const { run } of inspection.planRuns) {
    if (!inspection.runs.has(run) || listed.has(run)) {
      const fault = inspection.runs.has(run) ? 'is listed twice' : 'is not in the problem';
      yield { rule: 'R1', message: `${inspection.name('run', run)} ${fault}`, run };
    }
    listed.add(run);
  }
  if (inspection.partial) return;
  for (const { id: run, optional } of inspection.problem.runs) {
    if (optional || listed.has(run)) continue;
    const message = `${inspection.name('run', run)} is compulsory, but is not driven`;
    yield { rule: 'R1', message, run };
  }
}

/** Every rule that one run keeps or breaks by itself. */
export function* checkRun(inspection: Inspection, driven: DrivenRun): Violations {
  const { run, days } = driven;
  const limit = run.days ?? 1;
  if (days.length !== limit) {
    const name = inspection.name('run', run.id);
    const message = `${name} has ${count(days.length, 'day')}, but must have ${limit}`;
    yield { rule: 'R1', message, run: run.id, actual: days.length, limit };
  }
  yield* checkNights(inspection, driven);
  yield* checkDays(inspection, driven);
}

function* checkNights(inspection: Inspection, { run, days }: DrivenRun): Violations {
  for (const [offset, { hotel }] of days.entries()) {
    const day = offset + 1;
    const isLast = day === days.length;
    let fault: string | undefined;
    if (hotel === undefined) fault = isLast ? undefined : 'must end at a hotel, but names none';
    else {
      const endsAt = `ends at ${inspection.name('hotel', hotel)}`;
      if (isLast) fault = `${endsAt}, but must return to its depot`;
      else if (!inspection.hotels.has(hotel)) fault = `${endsAt}, which the problem does not have`;
      else if (run.hotels?.includes(hotel) === false) fault = `${endsAt}, where it may not stay`;
    }
    if (fault === undefined) continue;
    const message = `${inspection.dayName(run, day)} ${fault}`;
    yield { rule: 'R10', message, run: run.id, day, ...(hotel !== undefined && { hotel }) };
  }
}

/** R10: `maxStays`. */
export function* checkStays(inspection: Inspection): Violations {
  const nights = [...inspection.driven.values()].flatMap(({ days }) => days.slice(0, -1));
  for (const { id: hotel, maxStays: limit } of inspection.hotels.values()) {
    const actual = nights.filter((night) => night.hotel === hotel).length;
    if (limit === undefined || actual <= limit) continue;
    const name = inspection.name('hotel', hotel);
    const message = `${name} has ${count(actual, 'stay')} a cycle, but may have at most ${limit}`;
    yield { rule: 'R10', message, hotel, actual, limit };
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
    const message =
      `${inspection.name('vehicle', vehicle)} averages ${inspection.minutes(actual)} over ` +
      `${count(days.length, 'day')}, but may average at most ${inspection.minutes(limit)}`;
    yield { rule: 'R5', message, vehicle, actual, limit };
  }
}
