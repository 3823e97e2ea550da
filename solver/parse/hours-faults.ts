import { clockTime, minutesOf } from '../files/clock.js';
import type { Fault, Path } from '../files/faults.js';
import type { Problem, Window } from '../files/problem.js';
import { faultReasons } from '../files/reasons.js';
import { type Draft, itemsOf } from '../files/shape.js';

/** Windows and hours that end before they start, and a break that is given two times or none. */
export function hoursFaults(problem: Draft<Problem>, shapeFaults: Fault[]): Fault[] {
  const faults: Fault[] = [];
  for (const [path, window] of windowsIn(problem)) {
    const [earliest = -Infinity, latest = Infinity] = window ?? [];
    if (latest < earliest)
      faults.push({ path, ...faultReasons.ENDS_BEFORE_START(), value: window });
  }
  // A misshapen value has been taken out of the draft, and would seem to be missing.
  if (!problem.break || shapeFaults.some(({ path }) => path[0] === 'break')) return faults;
  const { tolerance, window } = problem.break;
  const path = ['break', 'tolerance'];
  if (tolerance === undefined && !window)
    faults.push({ path, ...faultReasons.BREAK_WITHOUT_TIME(), value: undefined });
  if (tolerance !== undefined && window)
    faults.push({ path, ...faultReasons.BREAK_WITH_TWO_TIMES(), value: tolerance });
  return faults;
}

function* windowsIn(problem: Draft<Problem>): Generator<[Path, Draft<Window> | undefined]> {
  yield [['break', 'window'], problem.break?.window];
  for (const list of ['vehicles', 'runs'] as const) {
    for (const [index, { hours }] of itemsOf<{ hours?: Draft<Window> }>(problem[list]))
      yield [[list, index, 'hours'], hours];
  }
  for (const [index, { windows, weekdayWindows }] of itemsOf(problem.lenders)) {
    for (const [at, window] of itemsOf(windows)) yield [['lenders', index, 'windows', at], window];
    for (const [day, entry] of itemsOf(weekdayWindows)) {
      for (const [at, window] of itemsOf(entry.windows))
        yield [['lenders', index, 'weekdayWindows', day, 'windows', at], window];
    }
  }
}

/**
 * A break's window in which no run is at work. Where only some runs miss it, as a morning run may,
 * the solver keeps those short or leaves them out.
 */
export function breakWindowFaults(problem: Problem): Fault[] {
  const { duration, window, ifLongerThan = -1 } = problem.break ?? { duration: 0 };
  if (!window) return [];
  const vehicleHours = new Map(problem.vehicles.map(({ id, hours }) => [id, hours]));
  const hours = problem.runs.map((run): Window => {
    const given = [run.hours, vehicleHours.get(run.vehicle)].filter((pair) => pair !== undefined);
    return [
      Math.max(0, ...given.map(([first]) => first)),
      Math.min(problem.dayLength, ...given.map(([, last]) => last)),
    ];
  });
  const holdsBreak = ([first, last]: Window): boolean =>
    Math.max(first, window[0]) <= Math.min(last - duration, window[1]);
  const needing = hours.filter(([first, last]) => last - first > ifLongerThan);
  if (needing.length === 0 || hours.some(holdsBreak)) return [];
  const span = (times: Window): string =>
    times.map((time) => clockTime(problem.clock, time)).join('–');
  const reason = faultReasons.BREAK_OUTSIDE_HOURS({
    length: minutesOf(problem.clock, duration),
    window: span(window),
    hours: [...new Set(needing.map(span))].slice(0, 3),
  });
  return [{ path: ['break', 'window'], ...reason, value: window }];
}
