import { showDay, type DateRange, type Day } from '../../dates.js';
import { datesOf, type PatternDay } from '../../files/pattern.js';
import { LIMITS } from '../../limits.js';
import { invalid, refuseIfAny, type UserError } from '../refusal.js';
import type { Archive } from './archive.js';
import {
  byTime,
  dateRun,
  dateVisit,
  goesAhead,
  visitsOf,
  type DatedRun,
  type DatedVisit,
} from './dated.js';
import { timetableReasons } from './reasons.js';
import { MAX_MOVE_DAYS, type Validity } from './validity.js';

type Validities = Pick<Archive, 'validities'>;

export const ALL_DATES: DateRange = { from: -Infinity, to: Infinity };

export function rangeFault({ from, to }: DateRange): UserError | false {
  const years = LIMITS.dateRangeYears;
  if (to < from)
    return invalid('to', timetableReasons.BEFORE_FIRST_DATE({ from: showDay(from) }), showDay(to));
  return (
    to - from > years * 366 &&
    invalid('to', timetableReasons.TOO_MANY_YEARS({ from: showDay(from), years }), showDay(to))
  );
}

export const requireRange = (range: DateRange): void => refuseIfAny([rangeFault(range)]);

/** The days of runs that were planned for these dates, wherever they have been moved. */
export function runsPlannedFor({ validities }: Validities, range: DateRange): DatedRun[] {
  return validities
    .filter((validity) => overlaps(validity, range))
    .flatMap((validity) =>
      validity.cycle.pattern.days.flatMap((day) => repeatsOf(validity, day, range)),
    );
}

/** By date and time. */
export const visitsPlannedFor = (archive: Validities, range: DateRange): DatedVisit[] =>
  runsPlannedFor(archive, range).flatMap(visitsOf).sort(byTime);

/**
 * The days of runs that were planned for these dates, or have a visit on one of them.
 * @param counts Leaves out the visits that are not to bring their run into the list.
 */
export function runsDuring(
  archive: Validities,
  range: DateRange,
  counts: (visit: DatedVisit) => boolean = () => true,
): DatedRun[] {
  const hasVisit = (run: DatedRun): boolean =>
    run.validity.amendments.size > 0 &&
    visitsOf(run).some((visit) => counts(visit) && includes(range, visit.date));
  return runsPlannedFor(archive, widened(range))
    .filter((run) => includes(range, run.plannedDate) || includes(range, run.date) || hasVisit(run))
    .sort(byTime);
}

/** A lender's visits that were planned for these dates, or have been moved to one of them. */
export function visitsDuring(
  { validities }: Validities,
  lenderKey: string,
  range: DateRange,
): DatedVisit[] {
  const searched = widened(range);
  const visits: DatedVisit[] = [];
  for (const validity of validities) {
    if (!overlaps(validity, searched)) continue;
    for (const day of validity.cycle.pattern.lenders.get(lenderKey)?.days ?? []) {
      const own = day.visits.filter(({ lender }) => lender.key === lenderKey);
      for (const run of repeatsOf(validity, day, searched)) {
        for (const visit of own) visits.push(dateVisit(run, visit));
      }
    }
  }
  return visits
    .filter(({ date, plannedDate }) => includes(range, date) || includes(range, plannedDate))
    .sort(byTime);
}

function repeatsOf(validity: Validity, day: PatternDay, range: DateRange): DatedRun[] {
  const [from, to] = [Math.max(range.from, validity.from), Math.min(range.to, validity.to)];
  return datesOf(validity, day, { from, to }).map((plannedDate) =>
    dateRun({ validity, day, plannedDate }),
  );
}

export const includes = ({ from, to }: DateRange, day: Day): boolean => from <= day && day <= to;

export const overlaps = (one: DateRange, other: DateRange): boolean =>
  one.from <= other.to && other.from <= one.to;

export const widened = ({ from, to }: DateRange): DateRange => ({
  from: from - MAX_MOVE_DAYS,
  to: to + MAX_MOVE_DAYS,
});

/** Every run of each week of a range that has an amendment. No run outlasts its week. */
export function runsOfAmendedWeeks({ validities }: Validities, range: DateRange): DatedRun[] {
  return validities.flatMap((validity) =>
    [...validity.amendments.keys()]
      .map((monday) => ({ from: monday, to: monday + 6 }))
      .filter((week) => overlaps(week, range))
      .sort((one, other) => one.from - other.from)
      .flatMap((week) => runsPlannedFor({ validities: [validity] }, week)),
  );
}

/** The days of runs that go ahead on a date, earliest first. */
export const runsDrivenOn = (archive: Validities, date: Day): DatedRun[] =>
  runsDuring(archive, { from: date, to: date }).filter(
    (run) => run.date === date && goesAhead(run),
  );
