import type { DateRange } from '../../dates.js';
import { repeatDaysOf, type PublishedLender } from '../../files/pattern.js';
import { sortByName } from '../text.js';
import type { Archive } from '../timetable/archive.js';
import { includes, overlaps, runsDuring } from '../timetable/calendar.js';
import { byTime, goesAhead, visitsOf, type DatedVisit } from '../timetable/dated.js';
import type { Draft } from './draft.js';

export type DateChangeKind = 'ADDED' | 'DROPPED' | 'OTHER_DATES' | 'OTHER_TIMES' | 'OTHER_DETAILS';

/** What a new cycle means for one lender, in the visits that go ahead. */
export interface DateChange {
  lender: PublishedLender;
  kind: DateChangeKind;
  before: DatedVisit[];
  after: DatedVisit[];
}

export interface DateComparison extends DateRange {
  changes: DateChange[];
  unchangedLenders: number;
}

const LEAST_DAYS_COMPARED = 12 * 7;

/** Over twelve weeks, or two repeats of the longest cycle concerned if that is more. */
export function compareDates({ before, after, validity }: Draft): DateComparison {
  const concerned = [validity, ...before.validities.filter((one) => overlaps(one, validity))];
  const days = Math.max(LEAST_DAYS_COMPARED, ...concerned.map((one) => 2 * repeatDaysOf(one)));
  const range = { from: validity.from, to: Math.min(validity.to, validity.from + days - 1) };
  const [earlier, later] = [before, after].map((archive) => visitsByLender(archive, range));
  const lenders = new Map(
    [...earlier, ...later].map(([key, visits]) => [key, visits[visits.length - 1].lender]),
  );
  const changes = sortByName([...lenders.values()], after.service.locale).flatMap((lender) => {
    const sides = { before: earlier.get(lender.key) ?? [], after: later.get(lender.key) ?? [] };
    const kind = kindOf(sides.before, sides.after);
    return kind ? [{ lender, kind, ...sides }] : [];
  });
  return { ...range, changes, unchangedLenders: lenders.size - changes.length };
}

function visitsByLender(archive: Archive, range: DateRange): Map<string, DatedVisit[]> {
  const byLender = new Map<string, DatedVisit[]>();
  for (const visit of runsDuring(archive, range).flatMap(visitsOf).sort(byTime)) {
    if (!goesAhead(visit) || !includes(range, visit.date)) continue;
    if (!byLender.get(visit.lender.key)?.push(visit)) byLender.set(visit.lender.key, [visit]);
  }
  return byLender;
}

function kindOf(before: DatedVisit[], after: DatedVisit[]): DateChangeKind | undefined {
  const differIn = (read: (visit: DatedVisit) => unknown): boolean =>
    JSON.stringify(before.map(read)) !== JSON.stringify(after.map(read));
  if (before.length === 0) return 'ADDED';
  if (after.length === 0) return 'DROPPED';
  if (differIn(({ date }) => date)) return 'OTHER_DATES';
  if (differIn(({ start, end }) => [start, end])) return 'OTHER_TIMES';
  const detailsOf = ({ lender, vehicle }: DatedVisit): unknown[] => [
    ...[lender.name, lender.latitude, lender.longitude, lender.isPublic],
    vehicle.key,
  ];
  return differIn(detailsOf) ? 'OTHER_DETAILS' : undefined;
}
