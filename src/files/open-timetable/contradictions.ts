import type { Vehicle } from '../../../solver/index.js';
import { groupBy, sumBy } from '../../lists.js';
import { showMinute } from '../../clock.js';
import { usualMinutes } from '../../travel/estimate.js';
import { kilometresBetween } from '../../travel/geography.js';
import { farAway } from '../fleet-defaults.js';
import { tableReasons } from '../table/reasons.js';
import type { Findings } from './reading/findings.js';
import type { StopPlace } from './places.js';
import { openTimetableReasons } from './reasons.js';
import type { Visit, VisitDay } from './visits.js';

/** Timetables keep to five-minute marks, and the estimate is no finer. */
const LEAST_MINUTES_SHORT = 5;
/** No estimate is this far out on one leg, so a position or a time is. */
const DOUBTFUL_MINUTES_SHORT = 30;
const driveMinutes = (from: Visit, to: Visit): number =>
  Math.round(usualMinutes(kilometresBetween(from.place, to.place)));

export const endOf = ({ row, minutes }: Visit): number => row.arrival + minutes;

const describe = (visit: Visit): string =>
  `${visit.row.name} (${showMinute(visit.row.arrival)}–${showMinute(endOf(visit))})`;

/** For each leg of a day, the time that the timetable leaves beyond the estimated drive. */
export const spareMinutes = (day: VisitDay): number[] =>
  day
    .slice(1)
    .map((next, before) => next.row.arrival - endOf(day[before]) - driveMinutes(day[before], next));

export const isDoubtful = (day: VisitDay): boolean =>
  spareMinutes(day).some((minutes) => minutes <= -DOUBTFUL_MINUTES_SHORT);

/** Where a vehicle cannot be at its next stop in time. */
export function checkDay([first, ...rest]: VisitDay, findings: Findings): void {
  const when = { vehicle: first.row.vehicle, weekday: first.weekday };
  let latest = first;
  for (const next of rest) {
    const rows = [latest.row, next.row];
    const [gap, drive] = [next.row.arrival - endOf(latest), driveMinutes(latest, next)];
    if (gap < 0) {
      findings.warn(
        'OVERLAP',
        rows,
        openTimetableReasons.STOPS_OVERLAP({ ...when, stops: [latest, next].map(describe) }),
      );
    } else if (drive - gap >= LEAST_MINUTES_SHORT) {
      const leg = { from: latest.row.name, to: next.row.name };
      findings.warn(
        'DRIVE_TOO_LONG',
        rows,
        openTimetableReasons.GAP_TOO_SHORT({ ...when, ...leg, gap, drive }),
      );
    }
    if (endOf(next) >= endOf(latest)) latest = next;
  }
}

/** Against the limit on its days, or else against the hours that its own timetable spans. */
export function checkService(
  days: VisitDay[],
  vehicles: Vehicle[],
  periodMinutes: number,
  findings: Findings,
): void {
  for (const own of groupBy(days, ([{ vehicle }]) => vehicle)) {
    const { maxDay = Infinity, maxAverageDay = Infinity } =
      vehicles.find(({ id }) => id === own[0][0].vehicle) ?? {};
    const allowed = own.length * Math.min(maxDay, maxAverageDay) * periodMinutes;
    const spanned = sumBy(own, (day) => Math.max(...day.map(endOf)) - day[0].row.arrival);
    const visits = own.flat();
    const service = sumBy(visits, ({ minutes }) => minutes);
    if (service <= Math.min(allowed, spanned)) continue;

    const longest = [
      ...new Set(visits.toSorted((a, b) => b.minutes - a.minutes).map(({ row }) => row)),
    ];
    const time =
      service > allowed
        ? openTimetableReasons.DAYS_MAY_LAST({ allowed })
        : openTimetableReasons.DAYS_SPAN({ spanned });
    const reason = openTimetableReasons.SERVICE_OVER_TIME({
      vehicle: visits[0].row.vehicle,
      service,
      days: own.length,
      time,
    });
    findings.warn('TOO_MUCH_SERVICE', longest.slice(0, 5), reason);
  }
}

export function checkPositions(stops: StopPlace[], findings: Findings): void {
  for (const { item, km } of farAway(stops, ({ place }) => place)) {
    findings.warn(
      'FAR_AWAY',
      item.rows,
      tableReasons.FAR_FROM_THE_REST({ name: item.place.name ?? item.place.id, km }),
    );
  }
}
