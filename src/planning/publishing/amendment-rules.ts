// What no amendment may do. What is merely unwise is in move-warnings.ts.
import { MINUTES_A_DAY, showMinute } from '../../clock.js';
import { showDay, todayIn, type Day } from '../../dates.js';
import type { Amendment } from '../../db/generated/client.js';
import { invalid, refusal, Refusal, refuseIfAny } from '../refusal.js';
import type { Archive } from '../timetable/archive.js';
import { runsPlannedFor, widened } from '../timetable/calendar.js';
import { reasonOf, visitsOf, type Dated, type DatedRun } from '../timetable/dated.js';
import { MAX_MOVE_DAYS } from '../timetable/validity.js';
import { requireNoNewClash } from './clashes.js';
import { publishingReasons } from './reasons.js';

/** What an amendment names, in the archive before or after it. */
export interface Located {
  archive: Archive;
  run: DatedRun;
  /** The run, or one of its visits. */
  target: Dated;
}

export function requireMoveInReach(
  { service }: Archive,
  {
    plannedDate,
    toDate,
    toStart,
  }: { plannedDate: Day; toDate?: Day | null; toStart?: number | null },
): void {
  if (typeof toDate !== 'number') {
    if (typeof toStart === 'number') return;
    throw refusal('INVALID', 'toDate', publishingReasons.NEEDS_DATE_OR_START());
  }
  const today = todayIn(service.timeZone);
  const reach = publishingReasons.MOVED_TOO_FAR({
    date: showDay(plannedDate),
    days: MAX_MOVE_DAYS,
  });
  refuseIfAny([
    Math.abs(toDate - plannedDate) > MAX_MOVE_DAYS && invalid('toDate', reach, showDay(toDate)),
    toDate < today &&
      plannedDate >= today &&
      invalid('toDate', publishingReasons.MOVED_INTO_PAST(), showDay(toDate)),
  ]);
}

/** The days of a run from this one to its last, which an amendment to it reaches. */
export function daysFrom({ archive, run }: Located): DatedRun[] {
  const { plannedDate: from, day } = run;
  return runsPlannedFor(archive, { from, to: from + 7 - day.weekday }).filter(
    (other) => other.day.run.key === day.run.key,
  );
}

export function requireChange(before: Located, after: Located, { fromMinute }: Amendment): void {
  const stateOf = (located: Located): string =>
    JSON.stringify(
      daysFrom(located)
        .flatMap((run) => [run, ...visitsOf(run)])
        .map(({ date, start, vehicle, isCancelled }) => [date, start, vehicle.key, isCancelled]),
    );
  const { run, target } = before;
  const isVisit = target !== run;
  // Cancelling what a closure has cancelled counts: it stays so if the closure is lifted.
  if (stateOf(before) !== stateOf(after)) return;
  const { status, date, start } = target;
  const reason =
    fromMinute !== null
      ? publishingReasons.NOTHING_LEFT_TO_CANCEL({ from: showMinute(fromMinute) })
      : isVisit && status !== 'PLANNED' && status === run.status
        ? publishingReasons.FOLLOWS_ITS_RUN()
        : publishingReasons.CHANGES_NOTHING({
            isVisit,
            status,
            date: showDay(date),
            start: showMinute(start),
          });
  throw refusal('CONFLICT', 'plannedDate', reason, run);
}

/**
 * Refuses an amendment that takes something past midnight or into a closure, breaks the order of a
 * run's days, or puts a vehicle on two runs at once.
 */
export function requireDrivable(before: Located, after: Located, { kind }: Amendment): void {
  const { archive, run, target } = after;
  const field = kind === 'MOVE' ? 'toDate' : kind === 'HAND_OVER' ? 'vehicleKey' : 'plannedDate';
  const late = [target, ...(target === run ? visitsOf(run) : [])].find(
    ({ plannedStart, delay, start, end }) => plannedStart + delay + end - start > MINUTES_A_DAY,
  );
  if (late) {
    const start = showMinute(late.plannedStart + late.delay);
    throw new Refusal([invalid('toStart', publishingReasons.ENDS_AFTER_MIDNIGHT(), start)]);
  }
  // Undoing a move may lead back into a closure, which then cancels it as it does the others.
  const undoesMove = kind === 'REINSTATE' && before.target.date !== target.date;
  if (target.closedBy && !undoesMove) {
    const cause = reasonOf({ ...target, isCancelled: false }) ?? '';
    const reason = publishingReasons.CLOSED_ON_DATE({ date: showDay(target.date), cause });
    throw refusal('INVALID', field, reason);
  }
  if (target !== run) return;
  requireEarlierDay(after);
  const dates = widened({ from: run.plannedDate, to: run.plannedDate + 6 });
  requireNoNewClash(before.archive, archive, dates, { code: 'INVALID', field });
}

function requireEarlierDay({ archive, run }: Located): void {
  const eve = run.plannedDate - 1;
  const earlier = runsPlannedFor(archive, { from: eve, to: eve }).find(
    ({ day }) => day.run.key === run.day.run.key,
  );
  if (run.day.dayOfRun === 1 || !earlier) return;
  const date = showDay(earlier.date);
  if (earlier.isCancelled) {
    throw refusal('INVALID', 'plannedDate', publishingReasons.EARLIER_DAY_CANCELLED({ date }));
  }
  if (earlier.date >= run.date) {
    throw refusal('INVALID', 'plannedDate', publishingReasons.BEFORE_EARLIER_DAY({ date }));
  }
}
