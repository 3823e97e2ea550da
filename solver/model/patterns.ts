import type { Lender, Problem } from '../files/problem.js';
import type { Instance } from './instance.js';
import type { Pinning } from './pinning.js';
import { hoursOf } from './windows.js';

/** R7 to R9: a lender's visits are `everyWeeks` apart, on one vehicle and weekday that it allows. */
export function patternFinder(
  problem: Problem,
  instance: Instance,
  pinning: Pinning,
): (lender: Lender, openWeekdays: number[] | undefined) => number[][] {
  const depotOf = new Map(problem.vehicles.map((vehicle) => [vehicle.id, vehicle.depot]));
  const closedRuns = new Set(
    problem.runs.filter((run) => !hoursOf(problem, run)).map(({ id }) => id),
  );
  const seriesByStep = new Map<number, number[][]>();

  function seriesOf(everyWeeks: number): number[][] {
    const series = new Map<string, number[]>();
    instance.days.forEach(({ vehicle, week, weekday }, day) => {
      const key = `${vehicle} ${weekday} ${week % everyWeeks}`;
      series.set(key, [...(series.get(key) ?? []), day]);
    });
    return [...series.values()];
  }

  function patternsOf(lender: Lender, openWeekdays: number[] | undefined): number[][] {
    const everyWeeks = lender.everyWeeks ?? problem.weeks;
    const series = seriesByStep.get(everyWeeks) ?? seriesOf(everyWeeks);
    seriesByStep.set(everyWeeks, series);
    const visitsLeft = pinning.visitsLeft(lender);
    const allows = (day: number): boolean => {
      const { run, vehicle, week, weekday } = instance.days[day];
      const runId = instance.runs[run].id;
      const vehicleId = instance.vehicles[vehicle].id;
      const depot = depotOf.get(vehicleId) ?? '';
      return (
        (lender.depots?.includes(depot) ?? true) &&
        !closedRuns.has(runId) &&
        (openWeekdays?.includes(weekday) ?? true) &&
        (lender.vehicles?.includes(vehicleId) ?? true) &&
        (lender.runs?.includes(runId) ?? true) &&
        (lender.weekdays?.includes(weekday) ?? true) &&
        pinning.allowsDay(lender, { depot, run: runId, vehicle: vehicleId, week, weekday })
      );
    };
    return series.filter((days) => days.length === visitsLeft && days.every(allows));
  }

  // Most lenders are alike in this, and there may be thousands.
  const known = new Map<string, number[][]>();
  return (lender, openWeekdays) => {
    if (pinning.limitsDaysOf(lender.id)) return patternsOf(lender, openWeekdays);
    const { everyWeeks, depots, vehicles, runs, weekdays } = lender;
    const kind = JSON.stringify([everyWeeks, depots, vehicles, runs, weekdays, openWeekdays]);
    const patterns = known.get(kind) ?? patternsOf(lender, openWeekdays);
    known.set(kind, patterns);
    return [...patterns];
  };
}
