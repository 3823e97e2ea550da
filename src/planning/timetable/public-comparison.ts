// Compares what the public can see of two archives. Both are read at the same moment and through
// the public's own functions, so a change to a private lender cannot show, even as an empty result.
import { dayOfColumn, todayIn, type DateRange, type Day } from '../../dates.js';
import type { Archive } from './archive.js';
import { overlaps, runsPlannedFor, widened } from './calendar.js';
import { lateMinutesOf, noticesOf, visitsOf, type DatedVisit } from './dated.js';
import { isShown, publicDepots, publicStop, publicStops, publicVehicles } from './public.js';
import { publicNotices } from './public-notices.js';
import { revisionsOf } from './revisions.js';
import { MAX_MOVE_DAYS, weeksOfMonthOf, type Validity } from './validity.js';

export interface PublicChange {
  stopKeys: string[];
}

/** Null if they look the same. */
export function publicChangeBetween(before: Archive, after: Archive): PublicChange | null {
  const dates = datesToCompare(before, after);
  const [was, is] = [before, after].map((archive) => viewOfStops(archive, dates));
  const stopKeys = [...new Set([...was.keys(), ...is.keys()])]
    .filter((key) => was.get(key) !== is.get(key))
    .sort();
  return stopKeys.length > 0 || viewOfRest(before) !== viewOfRest(after) ? { stopKeys } : null;
}

/** By key, a text that changes with anything that is shown of a stop. */
function viewOfStops(archive: Archive, dates: DateRange[]): Map<string, string> {
  const { name, timeZone, locale } = archive.service;
  const listed = new Set(publicStops(archive).map(({ key }) => key));
  const views = new Map<string, unknown[]>();
  for (const { cycle } of archive.validities) {
    for (const [key, { lender }] of cycle.pattern.lenders) {
      if (views.has(key) || !isShown(archive, lender)) continue;
      views.set(key, [name, timeZone, locale, listed.has(key), viewOfStop(archive, key)]);
    }
  }
  for (const visit of dates.flatMap((range) => runsPlannedFor(archive, range)).flatMap(visitsOf)) {
    if (isShown(archive, visit.lender)) views.get(visit.lender.key)?.push(viewOfVisit(visit));
  }
  return new Map([...views].map(([key, view]) => [key, JSON.stringify(view)]));
}

function viewOfStop(archive: Archive, key: string): unknown {
  const stop = publicStop(archive, key);
  if (!stop) return null;
  const { name, latitude, longitude, municipality, everyWeeks, validity } = stop;
  const weeks = weeksOfMonthOf(validity, key);
  return [name, latitude, longitude, municipality, everyWeeks, weeks, publicNotices(archive, key)];
}

/** The cycle stands for all that it has frozen: the run, the depot and the planned times. */
const viewOfVisit = (visit: DatedVisit): unknown => [
  visit.validity.cycle.id,
  visit.plannedDate,
  visit.status,
  visit.date,
  visit.start,
  visit.vehicle.key,
  noticesOf(visit),
  lateMinutesOf(visit),
  // These two give `changedAt`, and a calendar's sequence number.
  visit.validity.settledAt.getTime(),
  revisionsOf(visit).length,
];

function viewOfRest(archive: Archive): string {
  const { service, validities } = archive;
  if (validities.length === 0) return '';
  return JSON.stringify([
    [service.name, service.timeZone, service.locale],
    validities.map(spanOf),
    publicDepots(archive),
    publicVehicles(archive),
    publicNotices(archive),
  ]);
}

const spanOf = ({ cycle, from, to }: Validity): string => `${cycle.id} ${from} ${to}`;

/**
 * A timetable has no last date. But a change to many dates shows in the first repeat of each cycle
 * that it reaches, or in a week with amendments. The ranges are in order, and apart.
 */
function datesToCompare(before: Archive, after: Archive): DateRange[] {
  const validities = [...before.validities, ...after.validities];
  const samples = datesReached(before, after).flatMap((reached) =>
    validities
      .filter((validity) => overlaps(validity, reached))
      .flatMap((validity) => {
        const from = Math.max(reached.from, validity.from);
        // A month has up to 8 days for each of its weeks, and what is reached starts a move early.
        const to = Math.min(reached.to, from + 8 * validity.weeks + 2 * MAX_MOVE_DAYS);
        const amended = [...validity.amendments.keys()].map((from) => ({ from, to: from + 6 }));
        return [{ from, to }, ...amended.filter((week) => overlaps(week, reached))];
      }),
  );
  const merged: DateRange[] = [];
  for (const range of samples.sort((one, other) => one.from - other.from)) {
    const last = merged.at(-1);
    if (last && range.from <= last.to) last.to = Math.max(last.to, range.to);
    else merged.push({ ...range });
  }
  return merged;
}

/** The planned dates on which the later archive's additions may bear. */
function datesReached(before: Archive, after: Archive): DateRange[] {
  const around = (day: Day): DateRange => widened({ from: day, to: day });
  const known = new Set([
    ...before.records.map(({ id }) => id),
    ...before.cycles.flatMap(({ amendments }) => amendments.map(({ id }) => id)),
  ]);
  const onlyIn = ({ validities }: Archive, other: Archive): Validity[] => {
    const spans = new Set(other.validities.map(spanOf));
    return validities.filter((validity) => !spans.has(spanOf(validity)));
  };
  return [
    // For any record that is not in the calendar, such as a delay.
    around(todayIn(after.service.timeZone)),
    ...onlyIn(before, after),
    ...onlyIn(after, before),
    ...after.cycles.flatMap(({ amendments }) =>
      amendments.flatMap(({ id, date }) =>
        date && !known.has(id) ? around(dayOfColumn(date)) : [],
      ),
    ),
    ...after.entries.flatMap((entry) =>
      [entry, ...entry.endings]
        .filter(({ record }) => !known.has(record.id))
        .map(({ from }) => widened({ from, to: entry.to })),
    ),
  ];
}
