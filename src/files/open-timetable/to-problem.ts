import type { Lender, Problem, Run, Window } from '../../../solver/index.js';
import { showMinute } from '../../clock.js';
import type { Day } from '../../dates.js';
import { estimateDistances } from '../../travel/distances.js';
import { estimateSeconds } from '../../travel/estimate.js';
import { showWeekday } from '../../words.js';
import { optionalRun } from '../fleet-defaults.js';
import type { Fleet } from './depots.js';
import type { StopPlace } from './places.js';
import type { Limits, Rules } from './rules.js';
import type { Series } from './series.js';
import type { VisitDay } from './visits.js';

/** All that a timetable has been found to say. */
export interface Service {
  name: string;
  weeks: number;
  isMonthly: boolean;
  weekOneOn?: Day;
  stops: StopPlace[];
  series: Series[];
  days: VisitDay[];
  fleet: Fleet;
}

/** Makes problems that share one travel matrix, and differ in their limits. */
export function problemMaker(service: Service, rules: Rules): (limits: Limits) => Problem {
  const { name, weeks, stops, series, days, fleet } = service;
  const { periodMinutes, breakMinutes, breakToleranceMinutes } = rules;
  const atLeast = (minutes: number): number => Math.ceil(minutes / periodMinutes);
  const atMost = (minutes: number): number => Math.floor(minutes / periodMinutes);

  const places = [...fleet.places, ...stops.map(({ place }) => place)];
  const travel = estimateSeconds(places);
  for (const [from, row] of travel.entries()) travel[from] = row.map((time) => atLeast(time / 60));
  const distances = estimateDistances(places);
  const runs = days.map(runOf);

  return ({ dayStart, dayEnd, maxDayOf, maxAverageDay }) => {
    const dayLength = atMost(dayEnd - dayStart);
    const windowAround = (minute: number): Window => {
      const [usual, reach] = [
        Math.round((minute - dayStart) / periodMinutes),
        atMost(rules.windowMinutes),
      ];
      const inDay = (period: number): number => Math.max(0, Math.min(period, dayLength));
      return [inDay(usual - reach), inDay(usual + reach)];
    };
    const lenders = series.map((each): Lender => {
      const [{ place, row, minutes }] = each.visits;
      const window = windowAround(row.arrival);
      return {
        id: each.key,
        name: place.name,
        place: place.id,
        duration: atLeast(minutes),
        ...(window[1] - window[0] < dayLength && { windows: [window] }),
        everyWeeks: each.everyWeeks,
        ...daysOpenTo(each, runs, rules),
        ...(row.type === 'public' && { public: true }),
      };
    });
    return {
      format: 'bokbuss-problem/1',
      name,
      clock: { dayStart: showMinute(dayStart), periodMinutes },
      weeks,
      ...(service.isMonthly && { monthly: true }),
      dayLength,
      ...(breakMinutes > 0 && {
        break: { duration: atLeast(breakMinutes), tolerance: atMost(breakToleranceMinutes) },
      }),
      places,
      travel,
      ...distances,
      travelIsEstimated: true,
      depots: fleet.depots,
      vehicles: fleet.vehicles.map((vehicle) => {
        const maxDay = maxDayOf(vehicle.id);
        return {
          ...vehicle,
          ...(maxDay && { maxDay: atMost(maxDay) }),
          ...(maxAverageDay && { maxAverageDay: atMost(maxAverageDay) }),
        };
      }),
      runs,
      lenders,
    };
  };
}

/** Named by its day, since a new plan will not drive today's route on it. */
export function runOf([{ vehicle, week, weekday, row }]: VisitDay): Run {
  const name = `${row.vehicle}, ${showWeekday(weekday)} ${week}`;
  return { ...optionalRun(vehicle, week, weekday), name };
}

/** Left free, the solver would save time by making a stop's separate visits back to back. */
function daysOpenTo(
  { visits, everyWeeks, sharesStop }: Series,
  runs: Run[],
  { keepWeekdays }: Rules,
): Pick<Lender, 'weekdays' | 'runs'> {
  const [{ weekday }] = visits;
  if (!sharesStop || everyWeeks === 1)
    return sharesStop || keepWeekdays ? { weekdays: [weekday] } : {};
  const isTodays = (run: Run): boolean =>
    run.weekday === weekday && visits.some(({ week }) => week === run.week);
  return { runs: runs.filter(isTodays).map(({ id }) => id) };
}
