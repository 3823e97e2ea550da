import { z } from 'zod';
import { weekdayName } from '../files/clock.js';
import { type Fault, InputError } from '../files/faults.js';
import type { Run } from '../files/problem.js';
import { id, readShape, wholeNumber } from '../files/shape.js';
import { arrangeWeeks } from './arrange-weeks.js';
import { faultReasons } from '../files/reasons.js';

export interface CalendarWishes {
  weeks: number;
  /** How often the lenders that need linked days are visited. It divides `weeks`. Default: 2. */
  everyWeeks?: number;
  vehicles: {
    vehicle: string;
    /** The working weekdays. 1 is Monday. */
    weekdays: number[];
    /** How many runs of each length. An overnight run has two days. */
    runs: { days: number; count: number }[];
  }[];
}

export interface Calendar {
  runs: Run[];
  /** Days on whose weekday the same vehicle is out every `everyWeeks` weeks, all through the cycle. */
  linkedDays: number;
}

const wishesSchema: z.ZodType<CalendarWishes> = z.strictObject({
  weeks: wholeNumber(1, 52),
  everyWeeks: wholeNumber(1, 52).optional(),
  vehicles: z.array(
    z.strictObject({
      vehicle: id,
      weekdays: z.array(wholeNumber(1, 7)),
      runs: z.array(z.strictObject({ days: wholeNumber(1, 7), count: wholeNumber(0, 7 * 52) })),
    }),
  ),
});

/**
 * Lays out runs so that as many days as possible are linked, and then so that the weeks are alike.
 * @throws InputError if a wish is malformed, or a vehicle's runs do not fit its working days.
 */
export function proposeCalendar(wishes: CalendarWishes): Calendar {
  const faults: Fault[] = readShape(wishesSchema, wishes).faults;
  if (faults.length > 0) throw new InputError(faults);
  const { weeks, everyWeeks = Math.min(2, weeks) } = wishes;
  if (weeks % everyWeeks !== 0) {
    const reason = faultReasons.DOES_NOT_DIVIDE({ weeks });
    throw new InputError([{ path: ['everyWeeks'], ...reason, value: everyWeeks }]);
  }

  const calendar: Calendar = { runs: [], linkedDays: 0 };
  wishes.vehicles.forEach(({ vehicle, weekdays, runs }, index) => {
    const first = wishes.vehicles.findIndex((other) => other.vehicle === vehicle);
    if (first < index) {
      const reason = faultReasons.VEHICLE_LISTED_TWICE({ index: first });
      faults.push({ path: ['vehicles', index, 'vehicle'], ...reason, value: vehicle });
      return;
    }
    const counts = Array.from({ length: 7 }, () => 0);
    for (const run of runs) counts[run.days - 1] += run.count;
    const layout = arrangeWeeks(weeks, everyWeeks, weekdays, counts);
    if (!layout) {
      const wanted = runs.map(({ count, days }) => faultReasons.RUNS_OF_DAYS({ count, days }));
      const reason = faultReasons.RUNS_DO_NOT_FIT({
        wanted,
        weeks,
        working: [...new Set(weekdays)].sort(),
      });
      faults.push({ path: ['vehicles', index, 'runs'], ...reason, value: undefined });
      return;
    }
    calendar.linkedDays += layout.linkedDays;
    layout.weeks.forEach((week, offset) => {
      for (const { weekday, days } of week.runs) {
        const name = `${vehicle}-${offset + 1}-${weekdayName(weekday).slice(0, 3).toLowerCase()}`;
        calendar.runs.push({
          id: name,
          vehicle,
          week: offset + 1,
          weekday,
          ...(days > 1 && { days }),
        });
      }
    });
  });
  if (faults.length > 0) throw new InputError(faults);
  return calendar;
}
