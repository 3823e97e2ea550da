import { todayIn, type DateRange, type Day } from '../../dates.js';
import type { Database } from '../../db/client.js';
import type { DaySheet, SheetVisit } from '../../files/exports/pdf/day-sheet-lines.js';
import { LIMITS } from '../../limits.js';
import type { Actor } from '../actor.js';
import type { Archive } from '../timetable/archive.js';
import { ALL_DATES, includes, runsDuring, runsOfAmendedWeeks } from '../timetable/calendar.js';
import type { Cycle } from '../timetable/cycle.js';
import { reasonOf, visitsOf, type DatedRun, type DatedVisit } from '../timetable/dated.js';
import { isShown } from '../timetable/public.js';
import { contactsFor, type Contact } from '../plans/contacts.js';
import { shiftsOf } from './cycle-documents.js';
import { exportedDay, type Layout } from './layout.js';
import { onThread } from './on-thread.js';
import { chosenDays, requireAtMost, requireFew, type Options } from './options.js';
import { exportReasons } from './reasons.js';
import { headingOf, occurrenceOf } from './timetables.js';

/** What a member's outputs of published cycles are made from. */
export interface Reader {
  db: Database;
  actor: Actor;
  archive: Archive;
}

type Details = Map<Cycle, { shifts: Layout['shifts']; contacts: Map<string, Contact> }>;

const driverOf = ({ day, vehicle }: DatedRun): Pick<DaySheet, 'vehicle' | 'depot'> => ({
  vehicle,
  depot: day.depot,
});

export async function writeDatedSheets(
  { db, actor, archive }: Reader,
  range: DateRange,
  options: Options,
): Promise<Uint8Array> {
  requireAtMost(range, LIMITS.daySheetDays);
  const planned = archive.cycles.flatMap(({ pattern }) => pattern.days);
  const handedOver = runsOfAmendedWeeks(archive, ALL_DATES).map(driverOf);
  const isChosen = chosenDays(options, [...planned, ...handedOver]);
  // A visit that was moved alone stays with its own vehicle when its run is handed over.
  const runs = runsDuring(archive, range).filter(
    (run) => isChosen(driverOf(run)) || isChosen(run.day),
  );
  requireFew(runs.length, LIMITS.daySheets, exportReasons.TOO_MANY_DAY_SHEETS);

  const details: Details = new Map();
  for (const cycle of new Set(runs.map(({ validity }) => validity.cycle))) {
    const contacts = await contactsFor(db, actor, cycle.planId);
    details.set(cycle, { contacts, shifts: await shiftsOf(db, cycle) });
  }
  return onThread('writeDaySheets', {
    ...headingOf(archive, [...details.keys()]),
    today: todayIn(archive.service.timeZone),
    sheets: sheetsOf(archive, runs, range, details).filter(isChosen),
  });
}

/**
 * A run has a sheet on its date, and one that says so on a date that it was moved from. A visit that
 * was moved alone joins its vehicle's sheet for the new date, or else gets one of its own.
 */
function sheetsOf(
  archive: Archive,
  runs: DatedRun[],
  range: DateRange,
  details: Details,
): DaySheet[] {
  const sheetVisit = (visit: DatedVisit): SheetVisit => ({
    lender: { ...visit.lender, isPublic: isShown(archive, visit.lender) },
    start: visit.start,
    end: visit.end,
    dated: occurrenceOf(visit),
    reason: reasonOf(visit),
    contact: details.get(visit.validity.cycle)?.contacts.get(visit.lender.key),
  });
  const sheets = runs.flatMap((run) =>
    [...new Set([run.plannedDate, run.date])]
      .filter((date) => includes(range, date))
      .map((date) => sheetOf(run, date, details.get(run.validity.cycle)?.shifts, sheetVisit)),
  );

  const movedAlone = runs.flatMap((run) =>
    visitsOf(run).filter(
      ({ date, status }) => status !== 'CANCELLED' && date !== run.date && includes(range, date),
    ),
  );
  for (const visit of movedAlone) {
    const { date, day, vehicle } = visit;
    const candidates = sheets.filter(
      (sheet) => sheet.date === date && sheet.vehicle.key === vehicle.key,
    );
    const isListed = ({ lender, dated }: SheetVisit): boolean =>
      lender.key === visit.lender.key && dated?.plannedDate === visit.plannedDate;
    if (candidates.some(({ visits }) => visits.some(isListed))) continue;
    const driven = candidates.find(
      ({ dated }) => !dated || (dated.date === date && dated.status !== 'CANCELLED'),
    );
    if (driven) driven.visits.push(sheetVisit(visit));
    else sheets.push({ ...exportedDay(day), vehicle, date, visits: [sheetVisit(visit)] });
  }
  return sheets.sort(
    (one, other) =>
      (one.date as Day) - (other.date as Day) || one.vehicle.name.localeCompare(other.vehicle.name),
  );
}

function sheetOf(
  run: DatedRun,
  date: Day,
  shifts: Layout['shifts'] | undefined,
  sheetVisit: (visit: DatedVisit) => SheetVisit,
): DaySheet {
  const day = exportedDay(run.day, shifts);
  // What has left this date is shown at the time that it would have had.
  const delay = date === run.date ? run.start - run.plannedStart : 0;
  for (const span of [day.shift, day.shift?.break]) {
    if (span) Object.assign(span, { start: span.start + delay, end: span.end + delay });
  }
  const visits = visitsOf(run).map((visit, position) => {
    const { start, end } = run.day.visits[position];
    const left = { start: start + delay, end: end + delay };
    return { ...sheetVisit(visit), ...(visit.date !== date && left) };
  });
  const { vehicle } = run;
  const plannedVehicle = vehicle.key === day.vehicle.key ? undefined : day.vehicle;
  const dated = occurrenceOf(run);
  return { ...day, vehicle, plannedVehicle, date, dated, reason: reasonOf(run), visits };
}
