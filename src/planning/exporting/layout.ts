import type { Plan, Problem } from '../../../solver/index.js';
import type { ExportedDay, Shift } from '../../files/exports/exported.js';
import type { Pattern, PatternDay } from '../../files/pattern.js';
import { measuresFrom } from '../../measures.js';
import { itineraryOf } from '../plans/itinerary.js';
import { patternOf } from '../timetable/pattern.js';

/** All that outputs need of a problem and its plan. It is small, having no travel matrix. */
export interface Layout {
  pattern: Pattern;
  /** By `shiftKey`. */
  shifts: Map<string, Shift>;
}

const shiftKey = (runKey: string, dayOfRun: number): string => `${dayOfRun} ${runKey}`;

/** The plan names only runs and lenders that the problem has. */
export function layOut(problem: Problem, plan: Plan): Layout {
  const shifts = new Map<string, Shift>();
  for (const run of itineraryOf(problem, plan).runs) {
    run.days.forEach(({ start, end, hotel, visits, ...day }, offset) => {
      const afterKey = visits.find(({ breakAfter }) => breakAfter)?.lender.key as string;
      shifts.set(shiftKey(run.key, offset + 1), {
        start,
        end,
        dayOfRun: offset + 1,
        origin: run.days[offset - 1]?.hotel ?? run.depot,
        hotel,
        break: day.break && { ...day.break, afterKey, changes: [] },
        drivingMinutes: [...visits.map((visit) => visit.drivingMinutes), day.lastDrivingMinutes],
        drivingMetres: [...visits.map((visit) => visit.drivingMetres), day.lastDrivingMetres],
        ...measuresFrom((name) => day.totals[name]),
      });
    });
  }
  return { pattern: patternOf(problem, plan, problem), shifts };
}

/** With no changes yet. @param shifts Absent: the day has no shift. */
export function exportedDay(day: PatternDay, shifts?: Layout['shifts']): ExportedDay {
  const { run, vehicle, depot, week, weekday, dayOfRun } = day;
  const visits = day.visits.map(({ lender, start, end }) => ({ lender, start, end, changes: [] }));
  const shift = structuredClone(shifts?.get(shiftKey(run.key, dayOfRun)));
  // The pattern has the depot as it was published, which may be after a renaming.
  if (shift && dayOfRun === 1) shift.origin = depot;
  return { run, vehicle, depot, week, weekday, visits, shift };
}
