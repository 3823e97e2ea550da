import type { Problem, Run } from '../../../solver/index.js';
import { grouped, sumBy } from '../../lists.js';
import { showWeekday } from '../../words.js';
import { optionalRun } from '../fleet-defaults.js';
import { keyMaker } from '../keys.js';
import type { Findings } from './reading/findings.js';
import { openTimetableReasons } from './reasons.js';
import type { VisitDay } from './visits.js';

/** Adds twins of the vehicle that has the most service a day: its depot, its limits and its days. */
export function withExtraVehicles(
  problem: Problem,
  days: VisitDay[],
  amount: number,
  findings: Findings,
): Problem {
  if (amount === 0) return problem;
  const daysOf = grouped(days, ([{ vehicle }]) => vehicle);
  const loadOf = ({ id }: { id: string }): number => {
    const own = daysOf.get(id) ?? [];
    return sumBy(own.flat(), ({ minutes }) => minutes) / own.length;
  };
  const [busiest] = problem.vehicles.toSorted((one, other) => loadOf(other) - loadOf(one));
  const newKey = keyMaker(daysOf.keys());
  const twins = Array.from({ length: amount }, (_, index) => ({
    ...busiest,
    id: newKey(`extra-${index + 1}`),
    name: `Extra ${index + 1}`,
  }));
  const twinsOf = ({ vehicle, week, weekday }: Run): Run[] =>
    (vehicle === busiest.id ? twins : []).map(({ id, name }) => ({
      ...optionalRun(id, week, weekday),
      name: `${name}, ${showWeekday(weekday)} ${week}`,
    }));
  const twinRuns = new Map(problem.runs.map((run) => [run.id, twinsOf(run)]));
  const withTwins = (run: string): string[] => [
    run,
    ...(twinRuns.get(run) ?? []).map(({ id }) => id),
  ];

  findings.assume(undefined, openTimetableReasons.EXTRA_VEHICLES({ amount, name: busiest.name }));
  return {
    ...problem,
    vehicles: [...problem.vehicles, ...twins],
    runs: [...problem.runs, ...[...twinRuns.values()].flat()],
    lenders: problem.lenders.map((lender) =>
      lender.runs ? { ...lender, runs: lender.runs.flatMap(withTwins) } : lender,
    ),
  };
}
