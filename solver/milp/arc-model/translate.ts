import { isWithin, NONE } from '../../model/instance.js';
import type { Schedule, ScheduledDay } from '../../model/schedule.js';
import type { ArcModel, DayVariables } from './variables.js';

/** A schedule as values of the model's variables. They break a row if it is not within the scope. */
export function toValues(
  { instance, model, lenders, days }: ArcModel,
  schedule: Schedule,
): Float64Array {
  const values = new Float64Array(model.variableCount);
  for (const { start, windows } of lenders.values()) values[start] = windows[0][0];

  for (const [index, day] of days) {
    const scheduled = schedule[index];
    values[day.start] = values[day.end] = instance.days[index].opens;
    if (!scheduled) continue;
    values[day.driven] = 1;
    values[day.start] = scheduled.start;
    values[day.end] = scheduled.end;
    for (const [hotel, stay] of day.stays) values[stay] = Number(hotel === scheduled.hotel);
    const startHotel = schedule[index - 1]?.hotel ?? NONE;

    scheduled.lenders.forEach((lender, position) => {
      const visit = day.visits.get(lender);
      if (!visit) return;
      values[visit.made] = 1;
      values[visit.lender.start] = scheduled.starts[position];
      for (const { weekday, window, chosen } of visit.lender.inWeekdayWindow) {
        const isToday = weekday === instance.days[index].weekday;
        values[chosen] = Number(isToday && isWithin([window], scheduled.starts[position]));
      }
      if (visit.rank !== NONE) values[visit.rank] = position;
      if (position === scheduled.breakAfter) for (const here of visit.breakAfter) values[here] = 1;
      const next = scheduled.lenders[position + 1] ?? NONE;
      for (const { to, hotel, used } of visit.leaving) {
        if (to === next && (to !== NONE || hotel === scheduled.hotel)) values[used] = 1;
      }
      for (const { from, hotel, used } of position === 0 ? visit.arriving : []) {
        if (from === NONE && hotel === startHotel) values[used] = 1;
      }
    });
  }

  for (const { start, windows, inWindow } of lenders.values()) {
    inWindow.forEach((chosen, window) => {
      const [earliest, latest] = windows[window];
      values[chosen] = Number(earliest <= values[start] && values[start] <= latest);
    });
  }
  return values;
}

/** A solution as a schedule, with the settled days in place. */
export function toSchedule({ scope, days }: ArcModel, values: Float64Array): Schedule {
  const schedule = [...scope.settled];
  for (const [index, day] of days) schedule[index] = values[day.driven] ? toDay(day, values) : null;
  return schedule;
}

function toDay(day: DayVariables, values: Float64Array): ScheduledDay {
  const scheduled: ScheduledDay = {
    start: values[day.start],
    end: values[day.end],
    lenders: [],
    starts: [],
    breakAfter: NONE,
    hotel: [...day.stays].find(([, stay]) => values[stay])?.[0] ?? NONE,
  };
  const next = new Map(day.arcs.filter((arc) => values[arc.used]).map((arc) => [arc.from, arc.to]));
  for (let lender = NONE; ;) {
    lender = next.get(lender) ?? NONE;
    const visit = day.visits.get(lender);
    if (!visit) return scheduled;
    if (visit.breakAfter.some((here) => values[here])) {
      scheduled.breakAfter = scheduled.lenders.length;
    }
    scheduled.lenders.push(lender);
    scheduled.starts.push(values[visit.lender.start]);
  }
}
