import type { Lender, Problem, Run, Window } from '../files/problem.js';

/** When a run's days may start and end, by its own hours and its vehicle's. Null if never. */
export function hoursOf({ dayLength, vehicles }: Problem, run: Run): Window | null {
  const ofVehicle = vehicles.find(({ id }) => id === run.vehicle)?.hours;
  const given = [run.hours, ofVehicle].filter((hours) => hours !== undefined);
  const opens = Math.max(0, ...given.map(([first]) => first));
  const closes = Math.min(dayLength, ...given.map(([, last]) => last));
  return opens <= closes ? [opens, closes] : null;
}

/** The starts that a lender's windows allow on a weekday, and that end within the day. */
export function openTimes(lender: Lender, dayLength: number, weekday?: number): Window[] {
  const always = overlap(lender.windows ?? [[0, dayLength]], [[0, dayLength - lender.duration]]);
  const onWeekday = lender.weekdayWindows
    ?.filter((entry) => entry.weekday === (weekday ?? entry.weekday))
    .flatMap(({ windows }) => windows);
  return joined(onWeekday ? overlap(always, onWeekday) : always);
}

function overlap(some: Window[], others: Window[]): Window[] {
  return some
    .flatMap((one) =>
      others.map((other): Window => [Math.max(one[0], other[0]), Math.min(one[1], other[1])]),
    )
    .filter(([earliest, latest]) => earliest <= latest);
}

/** Sorted, with those that touch made one. */
export function joined(given: Window[]): Window[] {
  const windows: Window[] = [];
  for (const [earliest, latest] of given.toSorted((a, b) => a[0] - b[0])) {
    const previous = windows.at(-1);
    if (previous && earliest <= previous[1] + 1) previous[1] = Math.max(previous[1], latest);
    else windows.push([earliest, latest]);
  }
  return windows;
}
