import type { DateRange, Day } from '../../dates.js';
import type { Database } from '../../db/client.js';
import type { ChangedStop, StopChangeKind } from '../../files/exports/changed-stop.js';
import type { Rhythm } from '../../files/exports/exported.js';
import {
  datesOf,
  repeatDaysOf,
  type PatternDay,
  type PublishedLender,
  type Repetition,
} from '../../files/pattern.js';
import { grouped } from '../../lists.js';
import { kilometresBetween } from '../../travel/geography.js';
import { readBaselines } from '../baselines/stored.js';
import { sortByName } from '../text.js';
import { validityOf } from '../timetable/archive.js';
import { runsDuring } from '../timetable/calendar.js';
import { byTime, goesAhead, visitsOf } from '../timetable/dated.js';
import { isShown } from '../timetable/public.js';
import type { Validity } from '../timetable/validity.js';
import type { ArchivedCycle } from './cycles.js';

/** Long enough for a monthly cycle to part from a four-weekly one. */
const LEAST_DAYS_COMPARED = 26 * 7;

type VisitingDay = Pick<PatternDay, 'week' | 'weekday' | 'visits'>;

/** One lender's visits under one timetable. */
interface Served {
  lender: PublishedLender;
  rhythm: Rhythm;
  dates: Day[];
}

/**
 * The lenders that a cycle gives other dates or times than the cycle before it, or than the imported
 * timetable if it is the first. Cancellations, moves and closures are no change of timetable.
 */
export async function changedStopsOf(db: Database, cycle: ArchivedCycle): Promise<ChangedStop[]> {
  const { archive } = cycle;
  const validity = validityOf(archive, cycle.id);
  const former = validity && (await formerTimetable(db, validity));
  if (!former) return [];
  const length = Math.max(
    LEAST_DAYS_COMPARED,
    2 * repeatDaysOf(validity),
    2 * repeatDaysOf(former),
  );
  const range = { from: validity.from, to: validity.from + length - 1 };
  const before = servicesOf(former, former.days, range);
  const after = servicesOf(validity, cycle.pattern.days, range);

  // A lender that falls back to rarer visits does so under another key, at the same name and place.
  const identityOf = ({ lender }: Served): string =>
    JSON.stringify([lender.name, lender.latitude, lender.longitude]);
  const dropped = grouped(
    [...before.values()].filter(({ lender }) => !after.has(lender.key)),
    identityOf,
  );
  const pairs: [Served | undefined, Served | undefined][] = [...after.values()].map((service) => [
    before.get(service.lender.key) ?? dropped.get(identityOf(service))?.shift(),
    service,
  ]);
  for (const service of [...dropped.values()].flat()) pairs.push([service, undefined]);

  const firstDates = firstDatesIn(cycle, { ...range, to: Math.min(range.to, validity.to) });
  const open = [...after.values()].filter(({ lender }) => isShown(archive, lender));
  const changes = pairs.flatMap(([was, is]) => {
    const kind = kindOf(was, is);
    const lender = (is ?? was)?.lender;
    if (!kind || !lender) return [];
    return {
      key: lender.key,
      name: lender.name,
      lender: { ...lender, isPublic: isShown(archive, lender) },
      kind,
      before: was?.rhythm ?? null,
      after: is?.rhythm ?? null,
      firstDate: firstDates.get(lender.key) ?? null,
      nearest: is ? null : nearestTo(lender, open),
    };
  });
  return sortByName(changes, archive.service.locale);
}

function kindOf(was: Served | undefined, is: Served | undefined): StopChangeKind | undefined {
  if (!was || !is) return is ? 'ADDED' : 'DROPPED';
  if (was.dates.join() !== is.dates.join()) return 'OTHER_DATES';
  // An imported stay is rounded up to whole periods, which takes nothing from anybody.
  return was.rhythm.start !== is.rhythm.start || is.rhythm.end < was.rhythm.end
    ? 'OTHER_TIMES'
    : undefined;
}

async function formerTimetable(
  db: Database,
  validity: Validity,
): Promise<(Repetition & { days: VisitingDay[] }) | undefined> {
  const { previous, cycle } = validity;
  if (previous) return { ...previous, days: previous.cycle.pattern.days };
  const { scenarioId } = await db.plan.findUniqueOrThrow({ where: { id: cycle.planId } });
  const baseline = scenarioId === null ? undefined : (await readBaselines(db, [scenarioId])).at(0);
  if (!baseline) return undefined;
  const { today, monthlyLenderKeys } = baseline;
  const rows = await db.lender.findMany({
    where: { scenarioId: baseline.scenarioId },
    include: { place: true },
  });
  const current = new Map(rows.map((row) => [row.key, row]));
  const visits = grouped(
    today.days.flatMap((day) => day.visits),
    ({ lender }) => lender,
  );
  const lenderOf = (key: string): PublishedLender => {
    const row = current.get(key);
    return {
      key,
      name: row?.name ?? key,
      latitude: row?.place.latitude ?? undefined,
      longitude: row?.place.longitude ?? undefined,
      municipality: row?.place.municipality ?? undefined,
      everyWeeks: today.weeks / (visits.get(key)?.length ?? 1),
      optional: false,
      isPublic: row?.isPublic ?? false,
    };
  };
  return {
    weeks: today.weeks,
    monthly: monthlyLenderKeys.length === visits.size || undefined,
    // A timetable with no dates is taken to be in step with the cycle.
    weekOneOn: today.weekOneOn ?? validity.weekOneOn,
    days: today.days.map((day) => ({
      ...day,
      visits: day.visits.map(({ lender, startMinute: start, minutes }) => ({
        lender: lenderOf(lender),
        start,
        end: start + (minutes ?? current.get(lender)?.durationMinutes ?? 0),
      })),
    })),
  };
}

function servicesOf(
  repetition: Repetition,
  days: VisitingDay[],
  range: DateRange,
): Map<string, Served> {
  const visits = days.flatMap((day) => day.visits.map((visit) => ({ ...visit, day })));
  return new Map(
    [...grouped(visits, ({ lender }) => lender.key)].map(([key, own]) => {
      const [{ lender, start, end, day }] = own;
      const weeksOfMonth = repetition.monthly && own.map((visit) => visit.day.week).sort();
      const rhythm = {
        everyWeeks: lender.everyWeeks,
        weekday: day.weekday,
        weeksOfMonth,
        start,
        end,
      };
      const dates = own
        .flatMap((visit) => datesOf(repetition, visit.day, range))
        .sort((a, b) => a - b);
      return [key, { lender, rhythm, dates }];
    }),
  );
}

function firstDatesIn({ archive }: ArchivedCycle, range: DateRange): Map<string, Day> {
  const visits = runsDuring(archive, range)
    .flatMap(visitsOf)
    .filter(goesAhead)
    .filter(({ date }) => date >= range.from);
  return new Map(
    visits
      .sort(byTime)
      .reverse()
      .map(({ lender, date }) => [lender.key, date]),
  );
}

function nearestTo(
  { latitude: lat, longitude: lon }: PublishedLender,
  open: Served[],
): ChangedStop['nearest'] {
  let nearest: ChangedStop['nearest'] = null;
  for (const {
    lender: { name, latitude, longitude },
    rhythm,
  } of open) {
    if (lat === undefined || lon === undefined || latitude === undefined || longitude === undefined)
      continue;
    const kilometres = kilometresBetween({ lat, lon }, { lat: latitude, lon: longitude });
    if (!nearest || kilometres < nearest.kilometres) nearest = { name, kilometres, rhythm };
  }
  return nearest;
}
