// How an option's problem differs from its scenario's.
import type { Lender, Pin, Problem } from '../../../solver/index.js';
import type { Terms } from '../../files/exports/appraisal.js';
import { medianBy } from '../../travel/geography.js';
import { callSolver } from '../threads/solver-tasks.js';
import { countedAs } from './figures.js';

/** What an option keeps as much of as it can, when compulsory lenders must go. */
export type Priority = 'SERVICE_TIME' | 'VISITS' | 'VISITORS';

export interface Worth {
  priority: Priority;
  /** At one visit, by the lender's key. */
  visitors: Map<string, number>;
}

/** The least of the compulsory lenders is worth this many of the best optional one. */
const COMPULSORY_FACTOR = 5;
/** Lets one lender be worth a little more than another in whole numbers. */
const LEAST_WORTH = 10;
/** That of a problem file, and what lets a plan's prize fit in 32 bits. */
const MOST_PRIZE = 1_000_000;
const MOST_TOTAL_PRIZE = 1e9;

/**
 * With less money or fewer vehicles, somebody may have to go. So every run and lender becomes
 * optional, but for pinned ones and a group's minimum.
 * @param maxCost Absent: the scenario's own budget holds, if it has one.
 */
export async function optionProblem(
  problem: Problem,
  { withoutVehicles }: Terms,
  maxCost: number | undefined,
  worth: Worth,
): Promise<Problem> {
  if (maxCost === undefined && withoutVehicles.length === 0) return problem;
  const idle = problem.runs
    .filter(({ vehicle }) => withoutVehicles.some(({ key }) => key === vehicle))
    .map(({ id }) => id);
  const relaxed = {
    ...problem,
    ...withEveryoneOptional(problem, worth),
    runs: problem.runs.map((run) => ({ ...run, optional: true })),
    pins: problem.pins?.filter((pin) => !('run' in pin && idle.includes(pin.run))),
    ...(maxCost !== undefined && { maxCost }),
  };
  if (idle.length === 0) return relaxed;
  const pins = idle.map((run): Pin => ({ kind: 'run', run, days: [] }));
  return callSolver('addPins', [relaxed, pins], () => ['options']);
}

function withEveryoneOptional(
  problem: Problem,
  { priority, visitors }: Worth,
): Pick<Problem, 'lenders' | 'groups'> {
  // "Fortnightly, or else four-weekly" makes a compulsory lender two optional ones in a group.
  const keyOf = countedAs(problem);
  const choices = (problem.groups ?? []).filter(
    ({ lenders, atLeast, atMost }) =>
      atLeast === 1 &&
      atMost === 1 &&
      lenders.length > 1 &&
      lenders.every((id) => keyOf(id) === lenders[0]),
  );
  const chosen = new Set(choices.flatMap(({ lenders }) => lenders));
  const isCompulsory = ({ id, optional }: Lender): boolean => !optional || chosen.has(id);

  const usualVisitors = visitors.size > 0 ? medianBy([...visitors.values()], (count) => count) : 1;
  const weightOf = ({ id, duration, everyWeeks = problem.weeks }: Lender): number => {
    const ofVisit = {
      SERVICE_TIME: duration,
      VISITS: 1,
      VISITORS: visitors.get(id) ?? usualVisitors,
    };
    return (problem.weeks / everyWeeks) * Math.max(1, ofVisit[priority]);
  };
  const compulsory = problem.lenders.filter(isCompulsory);
  const lightest = compulsory.reduce(
    (least, lender) => Math.min(least, weightOf(lender)),
    Infinity,
  );
  const bestOptional = problem.lenders
    .filter((lender) => !isCompulsory(lender))
    .reduce((most, { prize = 1 }) => Math.max(most, prize), 0);
  const least = Math.max(LEAST_WORTH, COMPULSORY_FACTOR * bestOptional);
  const prizes = problem.lenders.map((lender) =>
    isCompulsory(lender) ? (least * weightOf(lender)) / lightest : (lender.prize ?? 1),
  );
  const scale = Math.min(
    1,
    MOST_PRIZE / prizes.reduce((most, prize) => Math.max(most, prize), 0),
    MOST_TOTAL_PRIZE / prizes.reduce((sum, prize) => sum + prize, 0),
  );
  return {
    lenders: problem.lenders.map((lender, index) => ({
      ...lender,
      optional: true,
      prize: Math.min(MOST_PRIZE, Math.ceil(scale * prizes[index])),
    })),
    groups: problem.groups?.map((group) =>
      choices.includes(group) ? { ...group, atLeast: 0 } : group,
    ),
  };
}
