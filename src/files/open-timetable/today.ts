import { timetableOf, type Problem, type TimetableDay } from '../../../solver/index.js';
import { groupBy, grouped, sumBy } from '../../lists.js';
import { minuteAt, periodAt, periodsOf } from '../../clock.js';
import { timeBaseline, type TodaysPlan } from './baseline.js';
import { endOf, isDoubtful } from './contradictions.js';
import { exceptedDatesOf } from './excepted-dates.js';
import type { DaySpan } from './rules.js';
import { isStop, type Call } from './reading/stop-row.js';
import { runOf, type Service } from './to-problem.js';
import { dayKeyOf, type Visit, type VisitDay } from './visits.js';

/** A day that grows by more when it is timed again cannot be what is driven, and sets no limit. */
const MOST_GROWTH_MINUTES = 120;

/** @param calls Of every row, since a break or an errand may begin or end a day. */
export function todaysPlanOf(service: Service, calls: Call[]): TodaysPlan {
  const { weeks, weekOneOn, series, days, fleet } = service;
  const lenderOf = new Map(
    series.flatMap(({ key, visits }) => visits.map((visit) => [visit, key])),
  );
  const depotOf = new Map(fleet.vehicles.map(({ id, depot }) => [id, depot]));
  const othersOn = grouped(
    calls.filter(({ row }) => !isStop(row)),
    dayKeyOf,
  );

  const timetableMinutes = sumBy(days, (visits) => {
    const times = [
      ...visits.flatMap((visit) => [visit.row.arrival, endOf(visit)]),
      ...(othersOn.get(dayKeyOf(visits[0])) ?? []).flatMap(({ row }) => [
        row.arrival,
        row.departure,
      ]),
    ];
    return Math.max(...times) - Math.min(...times);
  });
  return {
    weeks,
    weekOneOn,
    exceptions: exceptedDatesOf(series),
    timetableMinutes,
    doubtfulDays: days.filter(isDoubtful).length,
    days: days.map((visits) => {
      const { id: run, vehicle, week, weekday } = runOf(visits);
      return {
        run,
        vehicle,
        depot: depotOf.get(vehicle) as string,
        week,
        weekday,
        visits: inDrivingOrder(visits).map((visit) => ({
          lender: lenderOf.get(visit) as string,
          startMinute: visit.row.arrival,
          minutes: visit.minutes,
        })),
      };
    }),
  };
}

/** Two routes at once are taken in turn, since a zigzag between them would inflate today's hours. */
const inDrivingOrder = (day: VisitDay): Visit[] =>
  isDoubtful(day) ? groupBy(day, ({ row }) => row.route).flat() : day;

/** Each of today's days at the timetable's times, and timed again. Limits must allow both. */
export function spansOf(problem: Problem, today: TodaysPlan): DaySpan[] {
  const periods = periodsOf(problem.clock);
  const timed = timetableOf(problem, timeBaseline(problem, today).plan).runs;
  const timedDays = new Map(timed.map(({ run, days: [day] }) => [run, day]));
  return today.days.flatMap(({ run, vehicle: id, visits: listed }) => {
    const vehicle = problem.vehicles.find((each) => each.id === id) as DaySpan['vehicle'];
    const { start, end, visits, lastTravel } = timedDays.get(run) as TimetableDay;
    const arrivals = listed.map(({ startMinute }) => Math.round(periodAt(periods, startMinute)));
    const departures = visits.map((visit, turn) => arrivals[turn] + visit.end - visit.start);
    const [asListed, retimed] = [
      [arrivals[0] - (visits[0].travel ?? 0), Math.max(...departures) + (lastTravel ?? 0)],
      [start, end],
    ].map(([from, to]) => ({
      vehicle,
      start: minuteAt(periods, from),
      end: minuteAt(periods, to),
    }));
    const growth = retimed.end - retimed.start - (asListed.end - asListed.start);
    return growth > MOST_GROWTH_MINUTES ? [asListed] : [asListed, retimed];
  });
}
