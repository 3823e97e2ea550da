import { showDay, type DateRange, type Day } from '../../dates.js';
import { dayOfCycle, type PatternDay, type PatternVisit } from '../../files/pattern.js';
import { LIMITS } from '../../limits.js';
import { invalid, refuseIfAny } from '../refusal.js';
import type { Archive, Validity } from './archive.js';
import { byTime, dateRun, dateVisit, visitsOf, type DatedRun, type DatedVisit } from './dated.js';

/** An amendment moves nothing further, so a search need look only this far beyond its dates. */
export const MAX_MOVE_DAYS = 28;

export function requireRange({ from, to }: DateRange): void {
  refuseIfAny([
    to < from && invalid('to', `must not be before ${showDay(from)}`, showDay(to)),
    to - from > LIMITS.dateRangeYears * 366 &&
      invalid(
        'to',
        `must be within ${LIMITS.dateRangeYears} years of ${showDay(from)}`,
        showDay(to),
      ),
  ]);
}

/** The days of runs that were planned for these dates, wherever they have been moved. */
export function runsPlannedFor({ validities }: Archive, range: DateRange): DatedRun[] {
  return validities
    .filter((validity) => overlaps(validity, range))
    .flatMap((validity) =>
      validity.cycle.pattern.days.flatMap((day) => repeatsOf(validity, day, range)),
    );
}

/**
 * The days of runs that were planned for these dates, or have a visit on one of them.
 * @param counts Leaves out the visits that are not to bring their run into the list.
 */
export function runsDuring(
  archive: Archive,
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
  { validities }: Archive,
  lenderKey: string,
  range: DateRange,
): DatedVisit[] {
  const searched = widened(range);
  const visits: DatedVisit[] = [];
  for (const validity of validities) {
    if (!overlaps(validity, searched)) continue;
    for (const day of validity.cycle.pattern.lenders.get(lenderKey)?.days ?? []) {
      const visit = day.visits.find(({ lender }) => lender.key === lenderKey) as PatternVisit;
      for (const run of repeatsOf(validity, day, searched)) visits.push(dateVisit(run, visit));
    }
  }
  return visits
    .filter(({ date, plannedDate }) => includes(range, date) || includes(range, plannedDate))
    .sort(byTime);
}

function repeatsOf(validity: Validity, day: PatternDay, { from, to }: DateRange): DatedRun[] {
  const length = validity.cycle.pattern.weeks * 7;
  const first = validity.from + dayOfCycle(day);
  const last = Math.min(to, validity.to);
  const runs: DatedRun[] = [];
  let date = first + Math.max(0, Math.ceil((from - first) / length)) * length;
  for (; date <= last; date += length) runs.push(dateRun(validity, day, date));
  return runs;
}

export const includes = ({ from, to }: DateRange, day: Day): boolean => from <= day && day <= to;

export const overlaps = (one: DateRange, other: DateRange): boolean =>
  one.from <= other.to && other.from <= one.to;

const widened = ({ from, to }: DateRange): DateRange => ({
  from: from - MAX_MOVE_DAYS,
  to: to + MAX_MOVE_DAYS,
});
