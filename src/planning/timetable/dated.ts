import { createHash } from 'node:crypto';
import type { Span } from '../../clock.js';
import { dayOfColumn, mondayOf, type Day } from '../../dates.js';
import type { Amendment } from '../../db/generated/client.js';
import type { DatedStatus } from '../../files/exports/exported.js';
import type { PatternDay, PatternVisit, PublishedLender } from '../../files/pattern.js';
import { runOn, type Validity } from './archive.js';

/** When something happens, after its amendments. */
export interface Dated extends Span {
  validity: Validity;
  day: PatternDay;
  date: Day;
  plannedDate: Day;
  plannedStart: number;
  status: DatedStatus;
  /** Those that bear on it, oldest first. */
  amendments: Amendment[];
}

/** One day of a run, on a date. */
export type DatedRun = Dated;

export interface DatedVisit extends Dated {
  lender: PublishedLender;
}

/** An amendment to a run holds for the day that it names and the run's later days. */
export function dateRun(validity: Validity, day: PatternDay, plannedDate: Day): DatedRun {
  const amendments = amendmentsOf(validity, day, plannedDate).filter(
    ({ lenderKey, date }) => lenderKey === null && dayOfColumn(date as Date) <= plannedDate,
  );
  let [date, start, isCancelled] = [plannedDate, day.start, false];
  for (const { kind, date: named, movedToDate, movedToMinute } of amendments) {
    isCancelled = kind === 'CANCEL';
    if (isCancelled) continue;
    const daysLater = plannedDate - dayOfColumn(named as Date);
    date = movedToDate ? dayOfColumn(movedToDate) + daysLater : plannedDate;
    if (daysLater === 0 || kind === 'REINSTATE') start = movedToMinute ?? day.start;
  }
  const times = { date, start, end: start + day.end - day.start };
  return withStatus(
    { validity, day, plannedDate, plannedStart: day.start, amendments, ...times },
    isCancelled,
  );
}

/** A visit follows its run, unless it is cancelled itself or has been given a date of its own. */
export function dateVisit(run: DatedRun, visit: PatternVisit): DatedVisit {
  const { validity, day, plannedDate } = run;
  const own = amendmentsOf(validity, day, plannedDate).filter(
    ({ lenderKey, date }) =>
      lenderKey === visit.lender.key && dayOfColumn(date as Date) === plannedDate,
  );
  const move = own.findLast(({ kind }) => kind !== 'CANCEL');
  const start = move?.movedToMinute ?? visit.start + run.start - run.plannedStart;
  const isCancelled =
    own.at(-1)?.kind === 'CANCEL' || (run.status === 'CANCELLED' && !move?.movedToDate);
  const dated = {
    validity,
    day,
    lender: visit.lender,
    plannedDate,
    plannedStart: visit.start,
    date: move?.movedToDate ? dayOfColumn(move.movedToDate) : run.date,
    start,
    end: start + visit.end - visit.start,
    amendments: [...run.amendments, ...own].sort((one, other) => one.sequence - other.sequence),
  };
  return withStatus(dated, isCancelled);
}

export const visitsOf = (run: DatedRun): DatedVisit[] =>
  run.day.visits.map((visit) => dateVisit(run, visit));

const amendmentsOf = (validity: Validity, day: PatternDay, plannedDate: Day): Amendment[] =>
  validity.amendments.get(runOn(day.run.key, plannedDate, validity.cycle)) ?? [];

function withStatus<Item extends Omit<Dated, 'status'>>(
  item: Item,
  isCancelled: boolean,
): Item & { status: DatedStatus } {
  const isMoved = item.date !== item.plannedDate || item.start !== item.plannedStart;
  return Object.assign(item, {
    status: isCancelled ? 'CANCELLED' : isMoved ? 'MOVED' : 'PLANNED',
  } as const);
}

/**
 * Names a visit by its lender and the week that it was planned for: no lender has two in a week.
 * So it outlives amendments, and a new cycle that visits the lender in the same week.
 */
export function uidOf({ validity, lender, plannedDate }: DatedVisit): string {
  const identity = JSON.stringify([validity.cycle.serviceId, lender.key, mondayOf(plannedDate)]);
  return createHash('sha256').update(identity).digest('hex').slice(0, 32);
}

export function changedAtOf({ validity, amendments }: Dated): Date {
  const amendedAt = amendments.at(-1)?.createdAt;
  return amendedAt && amendedAt > validity.settledAt ? amendedAt : validity.settledAt;
}

export const byTime = (one: Dated, other: Dated): number =>
  one.date - other.date || one.start - other.start;
