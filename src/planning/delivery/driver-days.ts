// All that a driver may learn of a service: the days of their own vehicles, near to today.
import { type Day, todayIn, type DateRange } from '../../dates.js';
import type { Database } from '../../db/client.js';
import type { Service, VisitReport } from '../../db/generated/client.js';
import type { Frozen } from '../../frozen.js';
import { LIMITS } from '../../limits.js';
import { byText, grouped } from '../../lists.js';
import { type Actor, servicesWhere } from '../actor.js';
import { rangeCheck } from '../checks.js';
import { type Contact, contactsFor } from '../plans/contacts.js';
import { archiveOf } from '../publishing/cycles.js';
import { refuseIfAny } from '../refusal.js';
import { rightsIn } from '../rights.js';
import type { Archive } from '../timetable/archive.js';
import { includes, runsDuring, widened } from '../timetable/calendar.js';
import type { Cycle } from '../timetable/cycle.js';
import {
  type DatedVisit,
  type DatedRun,
  type Dated,
  visitsOf,
  byTime,
} from '../timetable/dated.js';
import { delaysOn } from '../timetable/delays.js';
import { isShown } from '../timetable/public.js';
import { readOutcomes } from './outcomes.js';
import { mayReport } from './reporter.js';

export interface DriverVisit extends DatedVisit {
  isPublic: boolean;
  contact?: Contact;
  report?: VisitReport;
}

/** One vehicle on one date. */
export interface DriverDay {
  service: Service;
  date: Day;
  vehicle: Frozen;
  /** The days of runs that it was to drive, cancelled ones too. */
  runs: DatedRun[];
  /** By time. */
  visits: DriverVisit[];
  /** As last reported. */
  lateMinutes: number;
}

/** In every service where the actor may report, by date. A planner gets the vehicles of their depots. */
export async function driverDays(
  db: Database,
  actor: Actor,
  { daysBefore, daysAfter }: { daysBefore: number; daysAfter: number },
): Promise<DriverDay[]> {
  refuseIfAny([
    rangeCheck('daysBefore', daysBefore, 0, LIMITS.driverDays),
    rangeCheck('daysAfter', daysAfter, 0, LIMITS.driverDays),
  ]);
  const days: DriverDay[] = [];
  for (const { id, timeZone } of await db.service.findMany({
    where: servicesWhere(actor, 'report'),
  })) {
    const today = todayIn(timeZone);
    const range = { from: today - daysBefore, to: today + daysAfter };
    days.push(...(await daysOfService(db, actor, await archiveOf(db, id), range)));
  }
  return days.sort(
    (one, other) => one.date - other.date || byText(one.vehicle.name, other.vehicle.name),
  );
}

async function daysOfService(
  db: Database,
  actor: Actor,
  archive: Archive,
  range: DateRange,
): Promise<DriverDay[]> {
  const { service } = archive;
  const rights = await rightsIn(db, actor, service.id);
  const isOwn = (dated: Dated): boolean => includes(range, dated.date) && mayReport(rights, dated);
  const near = runsDuring(archive, range);
  const [runs, visits] = [near.filter(isOwn), near.flatMap(visitsOf).filter(isOwn).sort(byTime)];

  const outcomes = await readOutcomes(db, service, widened(range));
  const contacts = new Map<Cycle, Map<string, Contact>>();
  for (const cycle of new Set(visits.map(({ validity }) => validity.cycle))) {
    contacts.set(cycle, await contactsFor(db, actor, cycle.planId, 'report'));
  }
  const forDriver = (visit: DatedVisit): DriverVisit => ({
    ...visit,
    isPublic: isShown(archive, visit.lender),
    contact: contacts.get(visit.validity.cycle)?.get(visit.lender.key),
    report: outcomes.reportOf(visit),
  });

  const dayOf = ({ date, vehicle }: Dated): string => `${date} ${vehicle.key}`;
  const [runsOn, visitsOn] = [grouped(runs, dayOf), grouped(visits, dayOf)];
  return [...grouped<Dated>([...runs, ...visits], dayOf)].map(
    ([key, [{ date, vehicle, validity }]]) => ({
      service,
      date,
      vehicle,
      runs: runsOn.get(key) ?? [],
      visits: (visitsOn.get(key) ?? []).map(forDriver),
      lateMinutes: delaysOn(validity.delays, vehicle.key, date).at(-1)?.lateMinutes ?? 0,
    }),
  );
}

export async function isDriver(db: Database, actor: Actor): Promise<boolean> {
  const { accountId } = actor;
  if (accountId === null) return false;
  const service = servicesWhere(actor, 'report');
  return (await db.member.count({ where: { accountId, role: 'DRIVER', service } })) > 0;
}
