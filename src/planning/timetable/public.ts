// All that a caller with no token may learn. Every lender passes `isShown` on its way out, and
// nothing leaves that could tell of a private one: no reason, hotel, count, or start of a day.
import { instantOf, todayIn, type Day } from '../../dates.js';
import type { Database } from '../../db/client.js';
import type { PatternDay, PublishedLender } from '../../files/pattern.js';
import type { Frozen } from '../../frozen.js';
import { LIMITS } from '../../limits.js';
import { invalid, refuseIfAny } from '../refusal.js';
import { sortByName } from '../text.js';
import { validityOn, type Archive, type Validity } from './archive.js';
import { runsDuring, visitsDuring } from './calendar.js';
import { visitsOf, type DatedRun, type DatedVisit } from './dated.js';
import { currentArchive } from './read-archive.js';

export interface PublicRun extends DatedRun {
  visits: DatedVisit[];
}

export interface PublicCycle {
  validity: Validity;
  days: PatternDay[];
}

export const isShown = ({ privateKeys }: Archive, { key, isPublic }: PublishedLender): boolean =>
  isPublic && !privateKeys.has(key);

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

export const validitiesToCome = ({ validities, service }: Archive): Validity[] => {
  const today = todayIn(service.timeZone);
  return validities.filter(({ to }) => to >= today);
};

/** Those of the cycle in force and of cycles to come, each as it was last published. */
export function publicStops(archive: Archive): PublishedLender[] {
  const stops = validitiesToCome(archive)
    .flatMap(({ cycle }) => [...cycle.pattern.lenders.values()].map(({ lender }) => lender))
    .filter((lender) => isShown(archive, lender));
  return lastOfEachKey(archive, stops);
}

export function publicDepots(archive: Archive): Frozen[] {
  return lastOfEachKey(
    archive,
    validitiesToCome(archive).flatMap(({ cycle }) => cycle.pattern.depots),
  );
}

/** Those that visit a public stop. */
export function publicVehicles(archive: Archive): Frozen[] {
  const vehicles = validitiesToCome(archive)
    .flatMap(({ cycle }) => cycle.pattern.days)
    .filter(({ visits }) => visits.some(({ lender }) => isShown(archive, lender)))
    .map(({ vehicle }) => vehicle);
  return lastOfEachKey(archive, vehicles);
}

const lastOfEachKey = <Item extends Frozen>({ service }: Archive, items: Item[]): Item[] =>
  sortByName([...new Map(items.map((item) => [item.key, item])).values()], service.locale);

/** Also one that is no longer served, so that an old link says so. */
export function publicStop(archive: Archive, key: string): PublishedLender | undefined {
  const validity = archive.validities.findLast(({ cycle }) => cycle.pattern.lenders.has(key));
  const lender = validity?.cycle.pattern.lenders.get(key)?.lender;
  return lender && isShown(archive, lender) ? lender : undefined;
}

/** @param from Absent: the visits that have not ended yet. */
export function nextVisits(
  archive: Archive,
  key: string,
  count: number,
  from?: Day | null,
): DatedVisit[] {
  refuseIfAny([
    (count < 0 || count > LIMITS.nextVisits) &&
      invalid('first', `must be from 0 to ${LIMITS.nextVisits}`, count),
  ]);
  const first = from ?? todayIn(archive.service.timeZone);
  const now = typeof from === 'number' ? -Infinity : Date.now();
  const isToCome = ({ date, end, validity }: DatedVisit): boolean =>
    date > first ||
    (date === first && instantOf(date, end, validity.cycle.timeZone).getTime() > now);

  // The last cycle repeats for ever, so this many of its repeats hold enough visits, if it has any.
  const last = archive.validities[archive.validities.length - 1];
  const weeks = last.cycle.pattern.lenders.get(key)?.lender.everyWeeks ?? 0;
  const to = Math.max(first, last.from) + ((count + 1) * weeks + SPARE_WEEKS) * 7;
  return visitsDuring(archive, key, { from: first, to })
    .filter((visit) => isShown(archive, visit.lender) && isToCome(visit))
    .slice(0, count);
}

/** For visits that were moved out of the dates searched, or past the end of their cycle. */
const SPARE_WEEKS = 4;

/** A run that visits only private lenders is left out. */
export function publicRuns(archive: Archive, day?: Day | null): PublicRun[] {
  const date = day ?? todayIn(archive.service.timeZone);
  const counts = ({ lender }: DatedVisit): boolean => isShown(archive, lender);
  return runsDuring(archive, { from: date, to: date }, counts)
    .map((run) => ({ ...run, visits: visitsOf(run).filter(counts) }))
    .filter(({ visits }) => visits.length > 0);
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
  return { validity, days };
}
