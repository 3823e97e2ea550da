import { byText, groupBy } from '../../lists.js';
import { showMinute } from '../../clock.js';
import { medianBy } from '../../travel/geography.js';
import { keyOf } from '../keys.js';
import type { Findings } from './reading/findings.js';
import type { StopPlace } from './places.js';
import type { Call, StopRow, TimetableRow } from './reading/stop-row.js';
import { openTimetableReasons } from './reasons.js';

/** A vehicle's stay at a stop, on one day of the cycle. */
export interface Visit extends Call<StopRow> {
  vehicle: string;
  place: StopPlace['place'];
  minutes: number;
}

/** A vehicle's visits on one day, by their arrivals. */
export type VisitDay = [Visit, ...Visit[]];

/** The median of real services, for a timetable in which no stay can be trusted. */
const USUAL_STAY_MINUTES = 20;

export const vehicleKeyOf = ({ vehicle }: Pick<TimetableRow, 'vehicle'>): string =>
  keyOf(vehicle) || 'mobile';

export const dayKeyOf = ({ row, week, weekday }: Call): string =>
  `${vehicleKeyOf(row)} ${week} ${weekday}`;

export const stayOf = ({ arrival, departure }: TimetableRow): number => departure - arrival;

/** In the order of vehicle, day and arrival, whatever the order of the file. */
export function visitsOf(calls: Call[], stops: StopPlace[], findings: Findings): Visit[] {
  const rows = stops.flatMap((stop) => stop.rows);
  const sound = rows.filter((row) => stayOf(row) > 0);
  const usualStay = sound.length > 0 ? stayOf(medianBy(sound, stayOf)) : USUAL_STAY_MINUTES;
  for (const row of rows.filter((each) => stayOf(each) <= 0)) {
    const reason = openTimetableReasons.STAY_BACKWARDS({
      name: row.name,
      arrival: showMinute(row.arrival),
      departure: showMinute(row.departure),
      usualStay,
    });
    findings.warn('DEPARTURE_BEFORE_ARRIVAL', [row], reason);
  }

  const stopOfRow = new Map<TimetableRow, Omit<Visit, 'week' | 'weekday'>>();
  for (const { place, rows: own } of stops) {
    for (const row of own) {
      const minutes = stayOf(row) > 0 ? stayOf(row) : usualStay;
      stopOfRow.set(row, { row, place, minutes, vehicle: vehicleKeyOf(row) });
    }
  }
  const visits = calls.flatMap(({ row, week, weekday }) => {
    const stop = stopOfRow.get(row);
    return stop ? { ...stop, week, weekday } : [];
  });
  return withoutDuplicates(visits.sort(inTurn), findings);
}

export const daysOf = (visits: Visit[]): VisitDay[] =>
  groupBy(visits, ({ vehicle, week, weekday }) => `${vehicle} ${week} ${weekday}`) as VisitDay[];

const inTurn = (one: Visit, other: Visit): number =>
  byText(one.vehicle, other.vehicle) ||
  one.week - other.week ||
  one.weekday - other.weekday ||
  one.row.arrival - other.row.arrival ||
  one.minutes - other.minutes ||
  byText(one.place.id, other.place.id) ||
  // Of two duplicates the first is kept, and "private" comes before "public".
  byText(one.row.type, other.row.type) ||
  byText(one.row.route, other.row.route);

function withoutDuplicates(visits: Visit[], findings: Findings): Visit[] {
  const groups = groupBy(visits, ({ vehicle, week, weekday, row, minutes, place }) =>
    [vehicle, week, weekday, row.arrival, minutes, place.id].join(' '),
  );
  for (const group of groups) {
    const rows = [...new Set(group.map(({ row }) => row))];
    if (rows.length === 1) continue;
    findings.warn(
      'DUPLICATE',
      rows,
      openTimetableReasons.STOP_AT({ name: rows[0].name, arrival: showMinute(rows[0].arrival) }),
    );
  }
  return groups.map(([first]) => first);
}
