// Holds an amended day against its cycle's break by the clock, range, weekly limit and days apart.
import type { Problem } from '../../../solver/index.js';
import { minuteAt, periodsOf, showMinute } from '../../clock.js';
import { mondayOf, showDay } from '../../dates.js';
import { sumBy } from '../../lists.js';
import type { Reason } from '../../reasons.js';
import type { Archive } from '../timetable/archive.js';
import { includes, runsDuring, visitsDuring } from '../timetable/calendar.js';
import { breakStartOf, goesAhead, type Dated, type DatedVisit } from '../timetable/dated.js';
import { timetableWarnings } from './reasons.js';

/** All that one vehicle does on one date, earliest first. */
export interface VehicleDay {
  runs: Dated[];
  visits: DatedVisit[];
}

/** Further than any cycle is long. */
const MOST_DAYS_APART = 366;

export function* limitWarnings(
  problem: Problem,
  archive: Archive,
  dated: Dated,
  { runs, visits }: VehicleDay,
): Generator<Reason> {
  const periods = periodsOf(problem.clock);
  const { key, name: vehicle } = dated.vehicle;
  const window = problem.break?.window?.map((period) => minuteAt(periods, period));
  for (const start of runs.map(breakStartOf)) {
    if (!window || start === undefined || (window[0] <= start && start <= window[1])) continue;
    const times = { start: showMinute(start), window: window.map(showMinute).join('–') };
    yield timetableWarnings.BREAK_OUT_OF_WINDOW({ vehicle, ...times });
  }

  const { maxDistance = Infinity, maxWeek } = problem.vehicles.find(({ id }) => id === key) ?? {};
  const metres = sumBy(runs, ({ day }) => day.distanceMetres ?? 0);
  if (metres > maxDistance) {
    yield timetableWarnings.OVER_RANGE({
      vehicle,
      km: Math.ceil(metres / 100) / 10,
      mostKm: maxDistance / 1000,
    });
  }
  if (maxWeek !== undefined) {
    const week = { from: mondayOf(dated.date), to: mondayOf(dated.date) + 6 };
    const driven = runsDuring(archive, week).filter(
      (run) => run.vehicle.key === key && goesAhead(run) && includes(week, run.date),
    );
    const [minutes, mostMinutes] = [
      sumBy(driven, ({ start, end }) => end - start),
      maxWeek * periods.periodMinutes,
    ];
    if (minutes > mostMinutes)
      yield timetableWarnings.OVER_LONGEST_WEEK({ vehicle, minutes, mostMinutes });
  }
  for (const visit of visits) yield* nearWarnings(problem, archive, visit);
}

function* nearWarnings(
  { apart = [] }: Problem,
  archive: Archive,
  { lender, date }: DatedVisit,
): Generator<Reason> {
  for (const { lenders, days } of apart.filter((pair) => pair.lenders.includes(lender.key))) {
    const reach = Math.min(days, MOST_DAYS_APART) - 1;
    const range = { from: date - reach, to: date + reach };
    const near = visitsDuring(archive, lenders[lenders[0] === lender.key ? 1 : 0], range).find(
      (other) => goesAhead(other) && includes(range, other.date),
    );
    if (!near) continue;
    yield timetableWarnings.TOO_FEW_DAYS_APART({
      lender: lender.name,
      other: near.lender.name,
      date: showDay(near.date),
      days,
    });
  }
}
