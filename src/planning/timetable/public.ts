// All that a caller with no token may learn. Every lender passes `isShown` on its way out, and
// nothing leaves that could tell of a private one: no reason, hotel, count, or start of a day.
import { todayIn, type Day } from '../../dates.js';
import type { Database } from '../../db/client.js';
import type { PatternDay, PublishedLender } from '../../files/pattern.js';
import type { Frozen } from '../../frozen.js';
import { LIMITS } from '../../limits.js';
import { rangeCheck } from '../checks.js';
import { refuseIfAny } from '../refusal.js';
import { sortByName } from '../text.js';
import { validitiesToCome, validityOn, type Archive } from './archive.js';
import { runsDuring, visitsDuring } from './calendar.js';
import { byTime, endOf, goesAhead, visitsOf, type DatedRun, type DatedVisit } from './dated.js';
import { currentArchive } from './read-archive.js';
import { MAX_MOVE_DAYS, type Validity } from './validity.js';
import { vehiclesOf } from './vehicles.js';

export interface PublicRun extends DatedRun {
  visits: DatedVisit[];
}

export interface PublicCycle {
  validity: Validity;
  depotKey: string;
  days: PatternDay[];
}

export const isShown = ({ hidden }: Archive, { key, isPublic }: PublishedLender): boolean =>
  isPublic && !hidden.has(key);

/** Null until the service has published. */
export async function findPublicArchive(db: Database, serviceId: string): Promise<Archive | null> {
  const archive = await currentArchive(db, serviceId);
  return archive?.validities.length ? archive : null;
}

export async function listPublicArchives(db: Database): Promise<Archive[]> {
  const where = { cycles: { some: {} } };
  const services = await db.service.findMany({ where, orderBy: { id: 'asc' } });
  const archives = await Promise.all(services.map(({ id }) => findPublicArchive(db, id)));
  return archives.filter((archive) => archive !== null);
}

/** A lender as one cycle has it. */
export interface PublicStop extends PublishedLender {
  validity: Validity;
}

/** Those of the cycle in force and of cycles to come, each as the first of these has it. */
export function publicStops(archive: Archive): PublicStop[] {
  const stops = validitiesToCome(archive).flatMap((validity) =>
    [...validity.cycle.pattern.lenders.values()]
      .filter(({ lender }) => isShown(archive, lender))
      .map(({ lender }) => ({ ...lender, validity })),
  );
  return firstOfEachKey(archive, stops);
}

export function publicDepots(archive: Archive): Frozen[] {
  return firstOfEachKey(
    archive,
    validitiesToCome(archive).flatMap(({ cycle }) => cycle.pattern.depots),
  );
}

/** Those that visit a public stop, or have been handed a day that does. */
export function publicVehicles(archive: Archive): Frozen[] {
  const isPublic = ({ visits }: PatternDay): boolean =>
    visits.some(({ lender }) => isShown(archive, lender));
  return firstOfEachKey(archive, vehiclesOf(validitiesToCome(archive), isPublic));
}

const firstOfEachKey = <Item extends Frozen>({ service }: Archive, items: Item[]): Item[] =>
  sortByName(
    [...new Map(items.toReversed().map((item) => [item.key, item])).values()],
    service.locale,
  );

/** Also one that is no longer served, so that an old link says so. */
export function publicStop(archive: Archive, key: string): PublicStop | undefined {
  const lenderIn = ({ cycle }: Validity): PublishedLender | undefined =>
    cycle.pattern.lenders.get(key)?.lender;
  const validity =
    validitiesToCome(archive).find((one) => lenderIn(one)?.isPublic) ??
    archive.validities.findLast(lenderIn);
  const lender = validity && lenderIn(validity);
  return lender && isShown(archive, lender) ? { ...lender, validity } : undefined;
}

/** @param from Absent: the visits that have not ended yet. */
export function nextVisits(
  archive: Archive,
  key: string,
  count: number,
  from?: Day | null,
): DatedVisit[] {
  refuseIfAny([rangeCheck('first', count, 0, LIMITS.nextVisits)]);
  const first = from ?? todayIn(archive.service.timeZone);
  const now = typeof from === 'number' ? -Infinity : Date.now();
  const isToCome = (visit: DatedVisit): boolean =>
    visit.date > first || (visit.date === first && endOf(visit) > now);

  // The last cycle repeats for ever, so this many of its repeats hold enough visits, if it has any.
  const last = archive.validities[archive.validities.length - 1];
  const weeks = last.cycle.pattern.lenders.get(key)?.lender.everyWeeks ?? 0;
  const daysApart = weeks * (last.monthly ? 8 : 7);
  const to = Math.max(first, last.from) + (count + 1) * daysApart + MAX_MOVE_DAYS;
  return visitsDuring(archive, key, { from: first, to })
    .filter((visit) => isShown(archive, visit.lender) && isToCome(visit))
    .slice(0, count);
}

/**
 * A run that visits only private lenders is left out. Visits that were moved to the date without
 * their run are listed as a run of their own.
 */
export function publicRuns(archive: Archive, day?: Day | null): PublicRun[] {
  const date = day ?? todayIn(archive.service.timeZone);
  const counts = ({ lender }: DatedVisit): boolean => isShown(archive, lender);
  const asListed = (run: DatedRun): PublicRun => {
    const visits = visitsOf(run).filter(counts);
    if (run.date === date || run.plannedDate === date) return { ...run, visits };
    const alone = visits.filter((visit) => visit.date === date).sort(byTime);
    return { ...(alone.find(goesAhead) ?? alone[0]), visits: alone };
  };
  return runsDuring(archive, { from: date, to: date }, counts)
    .map(asListed)
    .filter(({ visits }) => visits.length > 0)
    .sort(byTime);
}

/** @param date Absent: the cycle in force today, or else the first to come. */
export function publicCycle(
  archive: Archive,
  depotKey: string,
  date?: Day | null,
): PublicCycle | undefined {
  const validity =
    typeof date === 'number' ? validityOn(archive, date) : validitiesToCome(archive).at(0);
  if (!validity) return undefined;
  const days = validity.cycle.pattern.days
    .filter(({ depot }) => depot.key === depotKey)
    .map((day) => ({ ...day, visits: day.visits.filter(({ lender }) => isShown(archive, lender)) }))
    .filter(({ visits }) => visits.length > 0);
  return { validity, depotKey, days };
}
