import { MINUTES_A_DAY, showMinute } from '../../clock.js';
import { showDay, todayIn } from '../../dates.js';
import type { Amendment } from '../../db/generated/client.js';
import { invalid, Refusal, refuseIfAny } from '../refusal.js';
import type { Archive } from '../timetable/archive.js';
import { MAX_MOVE_DAYS, runsDuring, runsPlannedFor } from '../timetable/calendar.js';
import { visitsOf, type DatedRun } from '../timetable/dated.js';
import type { AmendmentInput } from './amend.js';

export function requireMoveInReach(
  { service }: Archive,
  { plannedDate, toDate, toStart }: AmendmentInput,
): void {
  if (typeof toDate !== 'number') {
    refuseIfAny([typeof toStart !== 'number' && invalid('toDate', 'or toStart is needed', null)]);
    return;
  }
  const today = todayIn(service.timeZone);
  const reach = `must be within ${MAX_MOVE_DAYS} days of ${showDay(plannedDate)}`;
  refuseIfAny([
    Math.abs(toDate - plannedDate) > MAX_MOVE_DAYS && invalid('toDate', reach, showDay(toDate)),
    toDate < today &&
      plannedDate >= today &&
      invalid('toDate', 'must not be past, for a run that is still to come', showDay(toDate)),
  ]);
}

/**
 * Refuses an amendment that takes something past midnight, turns a run's days round, or puts a
 * vehicle on two runs at once. Whether a visit that is moved alone can be reached in time is for
 * the planner to judge.
 */
export function requireDrivable(amended: Archive, run: DatedRun, amendment: Amendment): void {
  const late = [run, ...visitsOf(run)].find(({ end }) => end > MINUTES_A_DAY);
  if (late) {
    const rule = 'must leave time to finish by midnight';
    throw new Refusal([invalid('toStart', rule, showMinute(late.start))]);
  }
  const eve = run.plannedDate - 1;
  const dayBefore = runsPlannedFor(amended, { from: eve, to: eve }).find(
    ({ day, status }) => day.run.key === run.day.run.key && status !== 'CANCELLED',
  );
  if (run.day.dayOfRun > 1 && dayBefore && dayBefore.date >= run.date) {
    const message = `The run's day before this one is on ${showDay(dayBefore.date)}. Amend that day instead.`;
    throw new Refusal([{ code: 'INVALID', message, field: ['plannedDate'] }]);
  }
  requireFreeVehicle(amended, run, amendment);
}

function requireFreeVehicle(amended: Archive, run: DatedRun, amendment: Amendment): void {
  const week = { from: run.date, to: run.date + 6 };
  const driven = runsDuring(amended, week).filter(
    ({ day, status }) => day.vehicle.key === run.day.vehicle.key && status !== 'CANCELLED',
  );
  for (const moved of driven.filter(({ amendments }) => amendments.includes(amendment))) {
    const clash = driven.find(
      (other) =>
        other !== moved &&
        other.date === moved.date &&
        other.start < moved.end &&
        moved.start < other.end,
    );
    if (!clash) continue;
    const message =
      `${run.day.vehicle.name} drives ${clash.day.run.name} on ${showDay(clash.date)}, from ` +
      `${showMinute(clash.start)} to ${showMinute(clash.end)}. Cancel or move that run first.`;
    const field = amendment.kind === 'MOVE' ? 'toDate' : 'plannedDate';
    throw new Refusal([{ code: 'INVALID', message, field: [field] }]);
  }
}
