// Holds an amended day against the travel times, windows and hours that its cycle was planned on.
import type { Problem } from '../../../solver/index.js';
import { minuteAt, MINUTES_A_DAY, periodsOf, showMinute, type Span } from '../../clock.js';
import { weekdayOf } from '../../dates.js';
import type { Transaction } from '../../db/client.js';
import type { Reason } from '../../reasons.js';
import { thaw } from '../plans/frozen-problems.js';
import { runsDuring } from '../timetable/calendar.js';
import { byTime, goesAhead, visitsOf, type Dated, type DatedVisit } from '../timetable/dated.js';
import { daysFrom, type Located } from './amendment-rules.js';
import { limitWarnings, type VehicleDay } from './limit-warnings.js';
import { timetableWarnings } from './reasons.js';

/** Minutes between two places. Null: there is no way. Undefined: the problem lacks one of them. */
type Drive = (from: string | undefined, to: string | undefined) => number | null | undefined;

/** Only what the amendment brings about: a printed timetable may have had faults before it. */
export async function moveWarnings(
  db: Transaction,
  before: Located,
  after: Located,
): Promise<Reason[]> {
  const where = { id: after.run.validity.cycle.planId };
  const { problemDigest } = await db.plan.findUniqueOrThrow({
    where,
    select: { problemDigest: true },
  });
  const [problem] = await thaw(db, [problemDigest]);
  const [was, is] = [before, after].map((side) =>
    side.target === side.run ? daysFrom(side) : [side.target],
  );
  const warningsOn = ({ archive }: Located, days: Dated[]): [string, Reason][] =>
    days
      .flatMap((dated) => {
        const day = vehicleDayOf(archive, dated);
        return [...dayWarnings(problem, day), ...limitWarnings(problem, archive, dated, day)];
      })
      .map((warning) => [warning.message, warning]);
  const known = new Map(warningsOn(before, [...was, ...is]));
  return [...new Map(warningsOn(after, is))].flatMap(([key, one]) => (known.has(key) ? [] : one));
}

function vehicleDayOf(archive: Located['archive'], { date, vehicle }: Dated): VehicleDay {
  const isDriven = (dated: Dated): boolean =>
    dated.date === date && dated.vehicle.key === vehicle.key && goesAhead(dated);
  const runs = runsDuring(archive, { from: date, to: date });
  return {
    runs: runs.filter(isDriven),
    visits: runs.flatMap(visitsOf).filter(isDriven).sort(byTime),
  };
}

function dayWarnings(problem: Problem, day: VehicleDay): Reason[] {
  const lenders = new Map(problem.lenders.map((lender) => [lender.id, lender]));
  const placeOf = ({ lender }: DatedVisit): string | undefined => lenders.get(lender.key)?.place;
  const drive = driveIn(problem);
  const { visits } = day;
  return [
    ...visits.slice(1).flatMap((visit, turn) => {
      const earlier = visits[turn];
      return legWarnings(earlier, visit, drive(placeOf(earlier), placeOf(visit)));
    }),
    ...visits.flatMap((visit) => [...visitWarnings(problem, lenders.get(visit.lender.key), visit)]),
    ...(visits.length > 0
      ? hoursWarnings(problem, [visits[0], ...day.runs], spanOf(problem, day, placeOf))
      : day.runs.flatMap((run) => [...hoursWarnings(problem, [run, run], run)])),
  ];
}

function driveIn({ places, travel, clock }: Problem): Drive {
  const indexes = new Map(places.map(({ id }, index) => [id as string | undefined, index]));
  return (from, to) => {
    const [row, column] = [indexes.get(from), indexes.get(to)];
    if (row === undefined || column === undefined) return undefined;
    const periods = travel[row][column];
    return periods && periods * periodsOf(clock).periodMinutes;
  };
}

function legWarnings(earlier: DatedVisit, later: DatedVisit, minutes: ReturnType<Drive>): Reason[] {
  const leg = { from: earlier.lender.name, to: later.lender.name };
  if (minutes === null) return [timetableWarnings.NO_WAY_BETWEEN(leg)];
  const times = { neededMinutes: minutes ?? 0, availableMinutes: later.start - earlier.end };
  const isShort = times.availableMinutes < times.neededMinutes;
  return isShort ? [timetableWarnings.TOO_LITTLE_TRAVEL_TIME({ ...leg, ...times })] : [];
}

function* visitWarnings(
  { clock }: Problem,
  needs: Problem['lenders'][number] | undefined,
  { lender: { name: lender }, date, start, vehicle }: DatedVisit,
): Generator<Reason> {
  const weekday = weekdayOf(date);
  const ofWeekday = needs?.weekdayWindows
    ?.filter((entry) => entry.weekday === weekday)
    .flatMap(({ windows }) => windows);
  for (const limit of [needs?.windows, ofWeekday?.length ? ofWeekday : undefined]) {
    const windows = limit?.map((ends) => ends.map((end) => minuteAt(periodsOf(clock), end)));
    if (!windows?.every(([earliest, latest]) => start < earliest || start > latest)) continue;
    yield timetableWarnings.STARTS_OUTSIDE_WINDOWS({
      lender,
      start: showMinute(start),
      windows: windows.map((ends) => ends.map(showMinute).join('–')),
    });
  }
  if (needs?.weekdays?.includes(weekday) === false || ofWeekday?.length === 0) {
    yield timetableWarnings.ON_OTHER_WEEKDAY({ lender, weekday });
  }
  if (needs?.vehicles?.includes(vehicle.key) === false) {
    yield timetableWarnings.BY_OTHER_VEHICLE({ lender, vehicle: vehicle.name });
  }
}

/** The day's runs, made longer by the drives from and to the depot that its visits now need. */
function spanOf(
  problem: Problem,
  { runs, visits }: VehicleDay,
  placeOf: (visit: DatedVisit) => string | undefined,
): Span {
  const [first, last] = [visits[0], visits[visits.length - 1]];
  const vehicle = problem.vehicles.find(({ id }) => id === first.vehicle.key);
  const depot = problem.depots.find(({ id }) => id === (vehicle?.depot ?? first.day.depot.key));
  const lengthOf = ({ day }: Dated): number =>
    problem.runs.find(({ id }) => id === day.run.key)?.days ?? 1;
  const wakesAtHotel = runs.some(({ day }) => day.dayOfRun > 1);
  const sleepsAtHotel = runs.some((run) => run.day.dayOfRun < lengthOf(run));
  const drive = driveIn(problem);
  const outward = wakesAtHotel ? 0 : (drive(depot?.place, placeOf(first)) ?? 0);
  const homeward = sleepsAtHotel ? 0 : (drive(placeOf(last), depot?.place) ?? 0);
  return {
    start: Math.min(first.start - outward, ...runs.map(({ start }) => start)),
    end: Math.max(last.end + homeward, ...runs.map(({ end }) => end)),
  };
}

/** @param runs Those that the vehicle drives that day, whose own limits hold too. */
function* hoursWarnings(
  problem: Problem,
  [dated, ...runs]: Dated[],
  { start, end }: Span,
): Generator<Reason> {
  const periods = periodsOf(problem.clock);
  const vehicle = dated.vehicle.name;
  const limits = [
    ...problem.vehicles.filter(({ id }) => id === dated.vehicle.key),
    // With two runs on the day, the span is neither's own.
    ...problem.runs.filter(({ id }) => runs.length === 1 && id === runs[0].day.run.key),
  ];
  const hours = limits.flatMap((own) => (own.hours ? [own.hours] : []));
  const first = minuteAt(periods, Math.max(0, ...hours.map(([earliest]) => earliest)));
  const last = minuteAt(periods, Math.min(problem.dayLength, ...hours.map(([, latest]) => latest)));
  if (start < first || end > last) {
    const shown = (minute: number): string =>
      showMinute(Math.max(0, Math.min(minute, MINUTES_A_DAY)));
    const times = { start: shown(start), end: shown(end), first: shown(first), last: shown(last) };
    yield timetableWarnings.OUTSIDE_WORKING_DAY({ vehicle, ...times });
  }
  const maxDay = Math.min(...limits.map((own) => own.maxDay ?? Infinity));
  const [minutes, mostMinutes] = [end - start, maxDay * periods.periodMinutes];
  if (minutes > mostMinutes)
    yield timetableWarnings.OVER_LONGEST_DAY({ vehicle, minutes, mostMinutes });
}
