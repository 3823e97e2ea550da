// What amendments make of one day of a run, and of one visit. Each is read in the order made.
import { dayOfColumn, mondayOf, type Day } from '../../dates.js';
import type { PatternDay, PatternVisit } from '../../files/pattern.js';
import type { Frozen } from '../../frozen.js';
import type { DatedAmendment, Validity } from './validity.js';

export interface Planned {
  validity: Validity;
  day: PatternDay;
  plannedDate: Day;
}

export interface Amended {
  date: Day;
  /** Minutes later than planned. */
  delay: number;
  vehicle: Frozen;
  /** Those that bear on it, oldest first. */
  amendments: DatedAmendment[];
  /** The one that cancelled it, or else the one that last moved or reinstated it. */
  decidedBy?: DatedAmendment;
  /** By an amendment. A closure may cancel it too. */
  isCancelled: boolean;
}

const NONE: DatedAmendment[] = [];

const amendmentsOfWeek = ({ validity: { amendments }, plannedDate }: Planned): DatedAmendment[] =>
  (amendments.size > 0 && amendments.get(mondayOf(plannedDate))) || NONE;

/** An amendment to a run holds for the day that it names and the run's later days. */
function isOfRun(amendment: DatedAmendment, { day, plannedDate }: Planned): boolean {
  const daysBefore = plannedDate - amendment.plannedDate;
  const reach = amendment.kind === 'CANCEL_REST' ? 1 : day.dayOfRun;
  return (
    amendment.lenderKey === null &&
    amendment.runKey === day.run.key &&
    daysBefore >= 0 &&
    daysBefore < reach
  );
}

/** @param before Leaves out this amendment and those after it. */
export function amendedRun(planned: Planned, before?: DatedAmendment): Amended {
  const { day, plannedDate } = planned;
  const amendments = amendmentsOfWeek(planned).filter(
    (one) => isOfRun(one, planned) && (!before || one.sequence < before.sequence),
  );
  const run: Amended = {
    date: plannedDate,
    delay: 0,
    vehicle: day.vehicle,
    amendments,
    isCancelled: false,
  };
  if (amendments.length === 0) return run;

  let cancellations: DatedAmendment[] = [];
  // By planned date, how many days this day and the run's earlier ones have moved.
  const daysMoved = new Map<Day, number>();
  const moveFrom = (named: Day, days: number): void => {
    for (let date = named; date <= plannedDate; date++) daysMoved.set(date, days);
  };
  for (const amendment of amendments) {
    const { kind, plannedDate: named, movedToDate, vehicleKey, vehicleName } = amendment;
    if (kind === 'CANCEL') {
      cancellations.push(amendment);
    } else if (kind === 'HAND_OVER') {
      run.vehicle = { key: vehicleKey as string, name: vehicleName as string };
    } else if (kind === 'REINSTATE') {
      Object.assign(run, { delay: 0, vehicle: day.vehicle, decidedBy: amendment });
      cancellations = [];
      moveFrom(named, 0);
    } else if (kind === 'MOVE') {
      // What was done to a later day alone outlasts a move of this one to another hour.
      cancellations = cancellations.filter((earlier) => earlier.plannedDate > named);
      const days = movedToDate ? dayOfColumn(movedToDate) - named : 0;
      const changesDate = days !== (daysMoved.get(named) ?? 0);
      if (changesDate) moveFrom(named, days);
      if (named === plannedDate) run.delay = amendment.delay;
      if (changesDate || named === plannedDate) run.decidedBy = amendment;
    }
  }
  run.date += daysMoved.get(plannedDate) ?? 0;
  run.isCancelled = cancellations.length > 0;
  run.decidedBy = cancellations.at(-1) ?? run.decidedBy;
  return run;
}

/**
 * A visit follows its run, unless it is cancelled itself or has been given a date of its own. Its
 * amendments go by lender and date, so they hold when a later cycle gives it to another run.
 */
export function amendedVisit(planned: Planned, run: Amended, visit: PatternVisit): Amended {
  const week = amendmentsOfWeek(planned);
  if (week.length === 0) return run;

  const amendments: DatedAmendment[] = [];
  let [ownDate, ownDelay]: [Day | null, number] = [null, 0];
  let cancellation: DatedAmendment | undefined, last: DatedAmendment | undefined;
  for (const amendment of week) {
    const { kind, lenderKey, plannedDate, movedToDate, movedToMinute, fromMinute } = amendment;
    const runDelay = (): number => amendedRun(planned, amendment).delay;
    if (lenderKey === visit.lender.key && plannedDate === planned.plannedDate) {
      cancellation = kind === 'CANCEL' ? amendment : undefined;
      last = amendment;
      if (kind !== 'CANCEL') {
        ownDate = movedToDate && dayOfColumn(movedToDate);
        ownDelay = movedToMinute === null ? 0 : movedToMinute - visit.start;
        if (movedToMinute !== null && ownDate === null) ownDelay -= runDelay();
      }
    } else if (!isOfRun(amendment, planned)) {
      continue;
    } else if (kind === 'CANCEL_REST') {
      if (ownDate !== null || visit.start + ownDelay + runDelay() < (fromMinute as number))
        continue;
      cancellation ??= amendment;
    } else if (kind === 'REINSTATE' && cancellation?.kind === 'CANCEL_REST') {
      cancellation = undefined;
    }
    amendments.push(amendment);
  }

  if (ownDate !== null) {
    const vehicle = ownDate === run.date ? run.vehicle : planned.day.vehicle;
    const isCancelled = cancellation !== undefined;
    return { date: ownDate, delay: ownDelay, vehicle, amendments, decidedBy: last, isCancelled };
  }
  return {
    date: run.date,
    delay: run.delay + ownDelay,
    vehicle: run.vehicle,
    amendments,
    decidedBy: cancellation ?? (run.isCancelled || ownDelay === 0 ? (run.decidedBy ?? last) : last),
    isCancelled: cancellation !== undefined || run.isCancelled,
  };
}
