import { timetableOf, type Problem } from '../../../solver/index.js';
import { minuteAt, periodsOf } from '../../planning/clock.js';
import { timeBaseline, type TodaysPlan } from './baseline.js';
import { endOf } from './contradictions.js';
import { groupBy, sumBy } from './lists.js';
import type { DaySpan } from './rules.js';
import { isStop, type Call } from './stop-row.js';
import { runOf, type Service } from './to-problem.js';
import { dayKeyOf } from './visits.js';

/** @param calls Of every row, since a break or an errand may begin or end a day. */
export function todaysPlanOf({ weeks, series, days, fleet }: Service, calls: Call[]): TodaysPlan {
  const lenderOf = new Map(
    series.flatMap(({ key, visits }) => visits.map((visit) => [visit, key])),
  );
  const depotOf = new Map(fleet.vehicles.map(({ id, depot }) => [id, depot]));
  const others = groupBy(
    calls.filter(({ row }) => !isStop(row)),
    dayKeyOf,
  );
  const othersOn = new Map(others.map((group) => [dayKeyOf(group[0]), group]));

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
    timetableMinutes,
    days: days.map((visits) => {
      const { id: run, vehicle, week, weekday } = runOf(visits);
      return {
        run,
        vehicle,
        depot: depotOf.get(vehicle) as string,
        week,
        weekday,
        visits: visits.map((visit) => ({
          lender: lenderOf.get(visit) as string,
          startMinute: visit.row.arrival,
        })),
      };
    }),
  };
}

/** Each of today's days twice: at the timetable's times, and timed again. Limits must allow both. */
export function spansOf(problem: Problem, today: TodaysPlan): DaySpan[] {
  const periods = periodsOf(problem.clock);
  const onGrid = (minute: number): number => Math.round(minute / periods.periodMinutes);
  const timed = timetableOf(problem, timeBaseline(problem, today).plan).runs;
  return timed.flatMap(({ run, vehicle: id, days: [{ start, end, visits, lastTravel }] }) => {
    const vehicle = problem.vehicles.find((each) => each.id === id) as DaySpan['vehicle'];
    const listed = today.days.find((day) => day.run === run)?.visits ?? [];
    const last = visits[visits.length - 1];
    const asListed = [
      onGrid(listed[0].startMinute) - (visits[0].travel ?? 0),
      onGrid(listed[listed.length - 1].startMinute) + last.end - last.start + (lastTravel ?? 0),
    ];
    return [[start, end], asListed].map(([from, to]) => ({
      vehicle,
      start: minuteAt(periods, from),
      end: minuteAt(periods, to),
    }));
  });
}
