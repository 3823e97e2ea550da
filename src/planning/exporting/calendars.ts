import { instantOf, todayIn, type DateRange } from '../../dates.js';
import type { FeedVisit } from '../../files/exports/icalendar.js';
import type { PatternDay } from '../../files/pattern.js';
import type { Frozen } from '../../frozen.js';
import { LIMITS } from '../../limits.js';
import { Refusal } from '../refusal.js';
import type { Archive } from '../timetable/archive.js';
import { includes, runsDuring, visitsDuring } from '../timetable/calendar.js';
import { withdrawalOf } from '../timetable/cycle.js';
import { noticesOf, visitsOf, type DatedVisit } from '../timetable/dated.js';
import { isShown, publicStop } from '../timetable/public.js';
import { changedAtOf, revisionsOf, uidOf } from '../timetable/revisions.js';
import type { Validity } from '../timetable/validity.js';
import { vehiclesOf } from '../timetable/vehicles.js';
import { onThread } from './on-thread.js';
import { requireAtMost, requireFew, unknownKey, type Options } from './options.js';
import { exportReasons } from './reasons.js';
import { occurrenceOf } from './timetables.js';

export const SUBJECTS = ['stop', 'vehicle', 'depot'] as const;
type Subject = (typeof SUBJECTS)[number];

const DAYS_BACK = 28;
const DAYS_AHEAD = { stop: 364, vehicle: 182, depot: 182 };
/** Room for the amendments and closures of one visit between two publishes. */
const SEQUENCE_STEP = 1000;

export function writeCalendar(archive: Archive, options: Options): Promise<Uint8Array> {
  const [subject, ...others] = SUBJECTS.filter((name) => options[name] !== undefined);
  if (!subject || others.length > 0) {
    const reason = exportReasons.CALENDAR_NEEDS_ONE_KEY();
    throw new Refusal([{ code: 'INVALID', ...reason, field: [] }]);
  }
  const key = options[subject] as string;
  const owner = findSubject(archive, subject, key, options.public ?? false);
  if (!owner) throw unknownKey(subject, key);

  const { name: serviceName, locale, timeZone } = archive.service;
  const from = options.from ?? todayIn(timeZone) - DAYS_BACK;
  const range = { from, to: options.to ?? from + DAYS_BACK + DAYS_AHEAD[subject] };
  requireAtMost(range, LIMITS.calendarDays);
  const visits = visitsFor(archive, subject, key, range).filter(
    ({ lender }) => !options.public || isShown(archive, lender),
  );
  requireFew(visits.length, LIMITS.calendarVisits, exportReasons.TOO_MANY_CALENDAR_VISITS);
  const revisions = new Map(
    archive.validities.map((validity) => [validity, revisionOf(archive, validity)]),
  );
  return onThread('writeCalendar', {
    serviceName,
    locale,
    name: owner.name,
    isOfStop: subject === 'stop',
    visits: visits.map((visit) => feedVisit(visit, revisions.get(visit.validity) as number)),
  });
}

/** Any cycle will do, so that a feed whose vehicle has gone becomes empty and does not break. */
function findSubject(
  archive: Archive,
  subject: Subject,
  key: string,
  isForPublic: boolean,
): Frozen | undefined {
  if (subject === 'stop' && isForPublic) return publicStop(archive, key);
  const counts = ({ visits }: PatternDay): boolean =>
    !isForPublic || visits.some(({ lender }) => lender.isPublic);
  const known = archive.cycles.flatMap(({ pattern }): Frozen[] => {
    if (subject === 'depot') return pattern.depots;
    if (subject === 'stop') return [pattern.lenders.get(key)?.lender ?? []].flat();
    return pattern.days.filter(counts).map(({ vehicle }) => vehicle);
  });
  const handedTo = subject === 'vehicle' ? vehiclesOf(archive.validities, counts) : [];
  return [...handedTo, ...known].findLast((candidate) => candidate.key === key);
}

function visitsFor(
  archive: Archive,
  subject: Subject,
  key: string,
  range: DateRange,
): DatedVisit[] {
  if (subject === 'stop') return visitsDuring(archive, key, range);
  return runsDuring(archive, range)
    .flatMap((run) => (subject === 'vehicle' || run.day.depot.key === key ? visitsOf(run) : []))
    .filter(({ vehicle }) => subject === 'depot' || vehicle.key === key)
    .filter(({ date, plannedDate }) => includes(range, date) || includes(range, plannedDate));
}

function feedVisit(visit: DatedVisit, revision: number): FeedVisit {
  const { lender, vehicle, date, start, end, validity } = visit;
  const { timeZone, pattern } = validity.cycle;
  return {
    ...occurrenceOf(visit),
    uid: uidOf(visit),
    sequence: revision * SEQUENCE_STEP + Math.min(revisionsOf(visit).length, SEQUENCE_STEP - 1),
    changedAt: changedAtOf(visit),
    startsAt: instantOf(date, start, timeZone),
    endsAt: instantOf(date, end, timeZone),
    lender,
    vehicle,
    notices: noticesOf(visit),
    travelIsEstimated: pattern.travelIsEstimated ?? false,
  };
}

/**
 * Counts the publishes and withdrawals that led up to a validity. A new cycle starts with no amendments,
 * so a SEQUENCE of amendments alone would fall.
 */
function revisionOf({ cycles }: Archive, { cycle, settledAt }: Validity): number {
  const publishes = cycles.filter(
    ({ sequence, publishedAt }) => sequence <= cycle.sequence || publishedAt <= settledAt,
  );
  const withdrawals = cycles
    .map(withdrawalOf)
    .filter((withdrawal) => withdrawal && withdrawal.createdAt <= settledAt);
  return publishes.length - 1 + withdrawals.length;
}
