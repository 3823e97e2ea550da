import { LIMITS } from '../../limits.js';
import { showDay, type DateRange, type Day } from '../dates.js';
import { invalid, refuseIfAny } from '../refusal.js';
import type { Archive, Term } from './archive.js';
import { byTime, dateRun, dateVisit, visitsOf, type DatedRun, type DatedVisit } from './dated.js';
import { dayOfCycle, type PatternDay, type PatternVisit } from './pattern.js';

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
export function runsPlannedFor({ terms }: Archive, range: DateRange): DatedRun[] {
  return terms
    .filter((term) => overlaps(term, range))
    .flatMap((term) => term.cycle.pattern.days.flatMap((day) => repeatsOf(term, day, range)));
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
    run.term.amendments.size > 0 &&
    visitsOf(run).some((visit) => counts(visit) && includes(range, visit.date));
  return runsPlannedFor(archive, widened(range))
    .filter((run) => includes(range, run.plannedDate) || includes(range, run.date) || hasVisit(run))
    .sort(byTime);
}

/** A lender's visits that were planned for these dates, or have been moved to one of them. */
export function visitsDuring(
  { terms }: Archive,
  lenderKey: string,
  range: DateRange,
): DatedVisit[] {
  const searched = widened(range);
  const visits: DatedVisit[] = [];
  for (const term of terms) {
    if (!overlaps(term, searched)) continue;
    for (const day of term.cycle.pattern.lenders.get(lenderKey)?.days ?? []) {
      const visit = day.visits.find(({ lender }) => lender.key === lenderKey) as PatternVisit;
      for (const run of repeatsOf(term, day, searched)) visits.push(dateVisit(run, visit));
    }
  }
  return visits
    .filter(({ date, plannedDate }) => includes(range, date) || includes(range, plannedDate))
    .sort(byTime);
}

function repeatsOf(term: Term, day: PatternDay, { from, to }: DateRange): DatedRun[] {
  const length = term.cycle.pattern.weeks * 7;
  const first = term.from + dayOfCycle(day);
  const last = Math.min(to, term.to);
  const runs: DatedRun[] = [];
  let date = first + Math.max(0, Math.ceil((from - first) / length)) * length;
  for (; date <= last; date += length) runs.push(dateRun(term, day, date));
  return runs;
}

export const includes = ({ from, to }: DateRange, day: Day): boolean => from <= day && day <= to;

export const overlaps = (one: DateRange, other: DateRange): boolean =>
  one.from <= other.to && other.from <= one.to;

const widened = ({ from, to }: DateRange): DateRange => ({
  from: from - MAX_MOVE_DAYS,
  to: to + MAX_MOVE_DAYS,
});
