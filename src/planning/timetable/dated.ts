// Turns a day of a cycle into dated runs and visits. Every page, feed, sheet and count reads these.
import { MINUTES_A_DAY, type Span } from '../../clock.js';
import { instantOf } from '../../dates.js';
import type { DatedStatus } from '../../files/exports/exported.js';
import type { PatternVisit, PublishedLender } from '../../files/pattern.js';
import { amendedRun, amendedVisit, type Amended, type Planned } from './amended.js';
import {
  closesOn,
  holdsOn,
  isInScope,
  type CalendarEntry,
  type Subject,
} from './calendar-entries.js';
import { delaysOn, lateMinutesAt } from './delays.js';
import type { DatedAmendment } from './validity.js';

/** When something happens, after amendments, closures and school terms. */
export interface Dated extends Planned, Amended, Span {
  plannedStart: number;
  status: DatedStatus;
  /** The closure or school terms that cancel it. */
  closedBy?: CalendarEntry;
  /** Absent for a run. */
  lender?: PublishedLender;
}

/** One day of a run, on a date. */
export type DatedRun = Dated;

export interface DatedVisit extends Dated {
  lender: PublishedLender;
}

export const dateRun = (planned: Planned): DatedRun =>
  datedOf(planned, amendedRun(planned), planned.day, undefined);

export const dateVisit = (run: DatedRun, visit: PatternVisit): DatedVisit =>
  datedOf(run, amendedVisit(run, run, visit), visit, visit.lender);

/** Of a break by the clock, which moves with its run. */
export const breakStartOf = ({ day, start, plannedStart }: DatedRun): number | undefined =>
  day.breakStart === undefined ? undefined : day.breakStart + start - plannedStart;

export const visitsOf = (run: DatedRun): DatedVisit[] =>
  run.day.visits.map((visit) => dateVisit(run, visit));

/** A closure holds for the date that something now has, so a move takes it out of one. */
function datedOf<Lender extends PublishedLender | undefined>(
  { validity, day, plannedDate }: Planned,
  { date, delay, vehicle, amendments, decidedBy, isCancelled }: Amended,
  planned: Span,
  lender: Lender,
): Dated & { lender: Lender } {
  const minutes = planned.end - planned.start;
  // A move that was made on another cycle of the series may not fit this one's day.
  const start = Math.max(0, Math.min(planned.start + delay, MINUTES_A_DAY - minutes));
  const closedBy = validity.entries.findLast(
    (entry) => closesOn(entry, date) && isInScope(entry, subjectOf({ day, vehicle, lender })),
  );
  const isMoved = date !== plannedDate || delay !== 0;
  return {
    validity,
    day,
    lender,
    plannedDate,
    plannedStart: planned.start,
    date,
    delay,
    start,
    end: start + minutes,
    vehicle,
    amendments,
    decidedBy,
    isCancelled,
    closedBy,
    status: isCancelled || closedBy ? 'CANCELLED' : isMoved ? 'MOVED' : 'PLANNED',
  };
}

export const subjectOf = ({
  day,
  vehicle,
  lender,
}: Pick<Dated, 'day' | 'vehicle' | 'lender'>): Subject => ({
  depotKey: day.depot.key,
  vehicleKey: vehicle.key,
  lenderKey: lender?.key,
});

/** Why it is as it is. Never for the public. */
export function reasonOf(dated: Dated): string | undefined {
  const { isCancelled, decidedBy, closedBy } = dated;
  if (closedBy && !isCancelled) return closedBy.reason ?? closedBy.school?.name;
  return (decidedBy ?? handOverOf(dated))?.reason;
}

const handOverOf = ({ vehicle, day, amendments }: Dated): DatedAmendment | undefined =>
  vehicle.key === day.vehicle.key
    ? undefined
    : amendments.findLast(({ kind }) => kind === 'HAND_OVER');

/** What the public is told of it. */
export function noticesOf(dated: Dated): string[] {
  const { validity, date, decidedBy } = dated;
  const entries = validity.entries.filter(
    (entry) =>
      (entry.school ? closesOn(entry, date) : holdsOn(entry, date)) &&
      isInScope(entry, subjectOf(dated)),
  );
  const sources = [decidedBy, handOverOf(dated), ...entries];
  return [...new Set(sources.flatMap((source) => source?.notice ?? []))];
}

export const goesAhead = ({ status }: Dated): boolean => status !== 'CANCELLED';

/** How late its driver has said that it is. */
export function lateMinutesOf(visit: DatedVisit): number {
  const { validity, vehicle, date, end } = visit;
  const delays = goesAhead(visit) ? delaysOn(validity.delays, vehicle.key, date) : [];
  return lateMinutesAt(delays, date, end, validity.cycle.timeZone);
}

/** In milliseconds, with any delay. */
export const endOf = (visit: DatedVisit): number =>
  instantOf(visit.date, visit.end, visit.validity.cycle.timeZone).getTime() +
  lateMinutesOf(visit) * 60_000;

export const byTime = (one: Dated, other: Dated): number =>
  one.date - other.date || one.start - other.start;
