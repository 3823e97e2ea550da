import { todayIn, type Day } from '../../dates.js';
import type { Poster } from '../../files/exports/pdf/poster.js';
import type { PublishedLender } from '../../files/pattern.js';
import { LIMITS } from '../../limits.js';
import type { Archive } from '../timetable/archive.js';
import type { DatedVisit } from '../timetable/dated.js';
import { nextVisits } from '../timetable/public.js';
import { weeksOfMonthOf } from '../timetable/validity.js';
import { onThread } from './on-thread.js';
import { requireFew } from './options.js';
import { exportReasons } from './reasons.js';
import { headingOf, occurrenceOf } from './timetables.js';

const MOST_VISITS = 20;
const MOST_RHYTHMS = 2;

export interface Site {
  archive: Archive;
  /** Where the public reaches the server. Absent: posters have no QR code. */
  publicUrl?: string;
}

/** @param stops They are all public. */
export function writePosters(
  { archive, publicUrl }: Site,
  stops: PublishedLender[],
  from?: Day,
): Promise<Uint8Array> {
  requireFew(stops.length, LIMITS.posters, exportReasons.TOO_MANY_POSTERS);
  const { id, timeZone } = archive.service;
  const today = todayIn(timeZone);
  const visits = stops.map(({ key }) => nextVisits(archive, key, MOST_VISITS, from ?? today));
  const cycles = new Set(visits.flat().map(({ validity }) => validity.cycle));
  const posters = stops.map((stop, position) => ({
    stop,
    rhythms: rhythmsOf(visits[position]),
    visits: visits[position].map(occurrenceOf),
    url: publicUrl && `${publicUrl}/timetable/#/${id}/${encodeURIComponent(stop.key)}`,
  }));
  return onThread('writePosters', { ...headingOf(archive, [...cycles]), today, posters });
}

/** A later cycle is mentioned only if it changes the day, the time or the frequency. */
function rhythmsOf(visits: DatedVisit[]): Poster['rhythms'] {
  const planned = visits.toSorted((one, other) => one.plannedDate - other.plannedDate);
  const rhythms = planned.map(({ validity, lender, day, plannedStart, start, end }) => ({
    everyWeeks: lender.everyWeeks,
    weeksOfMonth: weeksOfMonthOf(validity, lender.key),
    weekday: day.weekday,
    start: plannedStart,
    end: plannedStart + end - start,
  }));
  return rhythms
    .flatMap((rhythm, position) =>
      JSON.stringify(rhythm) === JSON.stringify(rhythms[position - 1])
        ? []
        : [{ ...rhythm, from: planned[position].plannedDate }],
    )
    .slice(0, MOST_RHYTHMS);
}
