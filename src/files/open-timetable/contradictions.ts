import type { Vehicle } from '../../../solver/index.js';
import { groupBy, sumBy } from '../../lists.js';
import { showMinute } from '../../clock.js';
import { usualMinutes } from '../../travel/estimate.js';
import { kilometresBetween, medianBy } from '../../travel/geography.js';
import { count, showMinutes, showWeekday } from '../../words.js';
import { centralPoint } from '../fleet-defaults.js';
import type { Findings } from './findings.js';
import type { StopPlace } from './places.js';
import type { Visit, VisitDay } from './visits.js';

/** Timetables keep to five-minute marks, and the estimate is no finer. */
const LEAST_MINUTES_SHORT = 5;
/** No estimate is this far out on one leg, so a position or a time is. */
const DOUBTFUL_MINUTES_SHORT = 30;
/** A stop is far away if it is this many times farther out than the median one. */
const FAR_FACTOR = 5;
const LEAST_FAR_KM = 50;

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
  const when = `${first.row.vehicle}, ${showWeekday(first.weekday)}`;
  let latest = first;
  for (const next of rest) {
    const rows = [latest.row, next.row];
    const [gap, drive] = [next.row.arrival - endOf(latest), driveMinutes(latest, next)];
    if (gap < 0) {
      findings.warn('OVERLAP', rows, `${when}: ${describe(latest)} and ${describe(next)}.`);
    } else if (drive - gap >= LEAST_MINUTES_SHORT) {
      const leg = `from ${latest.row.name} to ${next.row.name}`;
      findings.warn('DRIVE_TOO_LONG', rows, `${when}: ${gap} min ${leg}, for about ${drive}.`);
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
        ? `may last ${showMinutes(allowed)}`
        : `span ${showMinutes(spanned)} from first arrival to last departure`;
    const message =
      `${visits[0].row.vehicle} has ${showMinutes(service)} at stops in a cycle, but its ` +
      `${count(own.length, 'day')} ${time}. These rows have its longest stays.`;
    findings.warn('TOO_MUCH_SERVICE', longest.slice(0, 5), message);
  }
}

export function checkPositions(stops: StopPlace[], findings: Findings): void {
  const centre = centralPoint(stops.map(({ place }) => place));
  const outOf = ({ place }: StopPlace): number => kilometresBetween(centre, place);
  const reach = Math.max(LEAST_FAR_KM, FAR_FACTOR * outOf(medianBy(stops, outOf)));
  for (const stop of stops.filter((each) => outOf(each) > reach)) {
    const message = `${stop.place.name} is ${Math.round(outOf(stop))} km from the middle of the area.`;
    findings.warn('FAR_AWAY', stop.rows, message);
  }
}
